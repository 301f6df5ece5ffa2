// Browsers drop the segments "." and "..", however they are encoded, and servers drop empty ones.
// Such a value gets a "$" before it, which no other has, as encodeURIComponent escapes that.
const VANISHING = /^\.{0,2}$/
const ESCAPED = /^\$\.{0,2}$/

/** Writes any text as one segment of a path. */
export function encodeSegment(text: string): string {
  return VANISHING.test(text) ? `$${text}` : encodeURIComponent(text)
}

/** Undoes percent-encoding. `undefined` if that is broken, as by a stray `%`. */
export function percentDecoded(encoded: string): string | undefined {
  try {
    return decodeURIComponent(encoded)
  } catch {
    return undefined
  }
}

/** The segments of a path as they are written. Doubled and trailing slashes do not count. */
export function splitPath(path: string): string[] {
  return path.split('/').filter(Boolean)
}

/** The texts of a path's segments. `undefined` if one cannot be decoded. */
export function decodePath(path: string): string[] | undefined {
  const texts = splitPath(path).map((part) =>
    ESCAPED.test(part) ? part.slice(1) : percentDecoded(part),
  )
  return texts.every((text) => text !== undefined) ? texts : undefined
}
