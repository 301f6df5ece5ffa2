export type { Coordinates } from './coordinates.js'
export { locationField } from './location-field.js'
export type { LocationFieldProps, MapTiles } from './props.js'
