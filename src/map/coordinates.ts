/** A place on earth, in degrees. */
export interface Coordinates {
  /** From -90 in the south to 90 in the north. */
  readonly lat: number
  /** From -180 in the west to 180 in the east. */
  readonly lng: number
}

function isOnEarth({ lat, lng }: Coordinates): boolean {
  return Number.isFinite(lat) && Number.isFinite(lng) && Math.abs(lat) <= 90 && Math.abs(lng) <= 180
}

/** A place or `null`, with an error if it is neither. */
export function checkedPlace(
  name: string,
  place: Coordinates | null | undefined,
): Coordinates | null {
  if (place === null || place === undefined || isOnEarth(place)) return place ?? null
  throw new RangeError(
    `The ${name} of a locationField is { lat, lng } within ±90 and ±180, not ${JSON.stringify(place)}.`,
  )
}

/** Six decimals are about a tenth of a metre. */
export function rounded({ lat, lng }: Coordinates): Coordinates {
  return { lat: Number(lat.toFixed(6)) || 0, lng: Number(lng.toFixed(6)) || 0 }
}

/** A place as maps of all languages spell it, with a point in its numbers. */
export function placeText(place: Coordinates | null): string {
  if (!place) return ''
  const { lat, lng } = rounded(place)
  return `${lat}, ${lng}`
}

/** Reads `48.85`, `48,85° N` or `48°51'30"N`. `sides` are the letters for plus and minus. */
function parseAngle(text: string, sides: string): number {
  const number = String.raw`(\d+(?:[.,]\d+)?)`
  const pattern = String.raw`^([-+])?${number}(?:°\s*(?:${number}['′]\s*(?:${number}(?:"|′′))?)?)?\s*([${sides}])?$`
  const [, sign, ...parts] = new RegExp(pattern).exec(text.trim()) ?? []
  const [degrees = NaN, minutes = 0, seconds = 0] = parts
    .slice(0, 3)
    .map((part: string | undefined) => Number(part?.replace(',', '.') ?? 0))
  if ((sign && parts[3]) || minutes >= 60 || seconds >= 60) return NaN
  return (
    (sign === '-' || parts[3] === sides[1] ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600)
  )
}

/** Reads a latitude and a longitude. Text that could mean two places, or one number, gives none. */
export function parsePlace(typed: string): Coordinates | undefined {
  const text = typed.normalize('NFKC').replaceAll('−', '-').toUpperCase().trim()
  if (text.length > 80 || /^[-+]?\d+,\d+$/.test(text)) return undefined
  const readings = [...text.matchAll(/\s*[,;]\s*|\s+/g)]
    .map(({ index, 0: separator }) => ({
      lat: parseAngle(text.slice(0, index), 'NS'),
      lng: parseAngle(text.slice(index + separator.length), 'EW'),
    }))
    .filter(isOnEarth)
  return readings.length === 1 ? readings.map(rounded)[0] : undefined
}
