/** A text field's content and caret. For a selection, the caret is its start. */
export interface TextState {
  text: string
  caret: number
}

/** How a locale reads and groups numbers. */
export interface Grouping {
  /** The number that a text spells, or `NaN`. */
  parse(text: string): number
  /** The sizes of the groups in an integer of so many digits, from the left. */
  groupSizes(digits: number): number[]
}

const DIGIT = /\p{Nd}/gu
const BETWEEN_DIGITS = /(?<=\p{Nd})\P{Nd}(?=\p{Nd})/gu

/** How many digits a text has. */
export function countDigits(text: string): number {
  return text.match(DIGIT)?.length ?? 0
}

/** The place in a text that has `count` digits before it, as near to the last of them as can be. */
export function placeAfterDigits(text: string, count: number): number {
  const digits = [...text.matchAll(DIGIT)]
  if (count === 0) return digits[0]?.index ?? 0
  const last = digits[count - 1]
  return last ? last.index + last[0].length : text.length
}

/** The group separators of a well-formed number, with their places. */
function separatorsOf(text: string, grouping: Grouping): RegExpExecArray[] {
  const signs = [...text.matchAll(BETWEEN_DIGITS)]
  const sign = signs[0]?.[0]
  const value = grouping.parse(text)
  // Unlike a decimal sign, they can be left out without changing the number.
  const without = text.replace(BETWEEN_DIGITS, (found) => (found === sign ? '' : found))
  return value && grouping.parse(without) === value ? signs.filter(([found]) => found === sign) : []
}

/** Puts separators into the first run of digits, and keeps the caret behind the same character. */
function withSeparators(bare: TextState, separator: string, grouping: Grouping): TextState {
  const run = /\p{Nd}+/u.exec(bare.text)
  if (!run) return bare
  let { text, caret } = bare
  let digits = 0
  for (const size of grouping.groupSizes(countDigits(run[0])).slice(0, -1)) {
    const place = placeAfterDigits(text, (digits += size))
    text = text.slice(0, place) + separator + text.slice(place)
    if (place < caret) caret += separator.length
  }
  // Leading zeros and fractions take no separators.
  return grouping.parse(text) === grouping.parse(bare.text) ? { text, caret } : bare
}

/**
 * Mends the grouping of a number that was well formed before an edit: a 9 typed into "1,234" gives
 * "12,934" and not "1,2934". A separator that the edit itself brought is never moved or dropped,
 * since "1,5" may well mean one and a half. Returns `after` if there is nothing to mend.
 */
export function regroup(before: TextState, after: TextState, grouping: Grouping): TextState {
  const separators = separatorsOf(before.text, grouping)
  const separator = separators[0]?.[0]
  if (!separator || !Number.isNaN(grouping.parse(after.text))) return after

  const head = after.text.slice(0, Math.min(before.caret, after.caret))
  const inserted = after.text.slice(head.length, after.caret)
  const tail = after.text.slice(after.caret)
  const isOneEdit = before.text.startsWith(head) && before.text.endsWith(tail)
  if (!isOneEdit || /\P{Nd}./u.test(inserted) || inserted.includes(separator)) return after

  const places = new Set(separators.map(({ index }) => index))
  const strip = (piece: string, offset: number): string =>
    piece.replace(/./gu, (character, index: number) =>
      places.has(offset + index) ? '' : character,
    )
  const start = strip(head, 0) + inserted
  const text = start + strip(tail, before.text.length - tail.length)
  if (Number.isNaN(grouping.parse(text))) return after

  const mended = withSeparators({ text, caret: start.length }, separator, grouping)
  // Delete on a separator, which is back now, must get past it.
  const isStuck = mended.text === before.text && mended.caret === before.caret
  return isStuck ? { ...mended, caret: mended.caret + separator.length } : mended
}
