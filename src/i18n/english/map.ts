/** The name of a map. */
export const mapLabel = 'Map'

/** Tells the keys of a map. */
export const mapHint = 'Arrow keys move the map, plus and minus zoom, and Enter picks the centre.'

/** The names of a map's buttons. */
export const zoomIn = 'Zoom in'
export const zoomOut = 'Zoom out'

/** The placeholder of the field for coordinates. */
export const coordinatesPlaceholder = 'Latitude, longitude'

/** The message for text that is no place on earth. */
export const unreadableCoordinates = (example: string): string =>
  `Enter a latitude and a longitude, such as ${example}`

/** Announced when the keys have moved a map. */
export const mapCenteredOn = (place: string): string => `Centre: ${place}`

/** Announced when a place is picked on a map. */
export const placePicked = (place: string): string => `Picked ${place}`

/** Announced when the place is taken away. */
export const placeCleared = 'No place is picked'

/** Says that a map or some of its tiles could not be had. */
export const mapFailed = 'The map could not be loaded.'
