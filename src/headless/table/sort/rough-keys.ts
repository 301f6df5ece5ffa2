/**
 * Numbers that order a column's values nearly as its comparison does. Sorting by them is many times
 * faster than asking a collator, and leaves the collator little to put right.
 */
import { countWhile } from '../../../core/bisect.js'
import { isEmptyCell } from '../cell-text.js'
import { type Compare, isQuantity } from './compare.js'

const CODE_UNITS = 0x10000
/** How much of each text is looked at. A key seldom has room for more. */
const PREFIX = 12
const SAMPLE_SIZE = 2000
const UNRANKED = -1

/** A key for each value of a column. */
export interface RoughKeys {
  readonly keys: Float64Array
  /** Whether the keys tell the values' order in full. */
  readonly areExact: boolean
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57
}

/** Numbers in a text go by their value, which their first digit does not tell. */
function sameForDigits(character: string): string {
  return isDigit(character.charCodeAt(0)) ? '0' : character
}

/** The characters that a sample of the texts starts with, in the locale's order. */
function alphabetOf(values: readonly unknown[], compare: Compare<string>): string[] {
  const used = new Set<string>()
  for (let index = 0; index < values.length; index += Math.ceil(values.length / SAMPLE_SIZE)) {
    const value = values[index]
    if (typeof value === 'string')
      for (const unit of value.slice(0, PREFIX).split('')) used.add(unit)
  }
  // Case and accents make no letter of their own, and what the collator passes over none at all.
  const sorted = [...used].map(sameForDigits).sort(compare)
  return sorted.filter((letter, index) => compare(sorted[index - 1] ?? '', letter) !== 0)
}

/** Reads the start of a text as a number whose digits are the ranks of its letters. */
function textKeyOf(values: readonly unknown[], locale: string): (text: string) => number {
  const letters = new Intl.Collator(locale, { sensitivity: 'base' })
  const alphabet = alphabetOf(values, (a, b) => letters.compare(a, b))
  const base = alphabet.length + 2
  const firstWeight = base ** (Math.floor(52 / Math.log2(base)) - 1)
  const ranks = new Int32Array(CODE_UNITS).fill(UNRANKED)

  /** A character that the sample lacks goes with the letter before it. */
  function rankOf(code: number): number {
    const letter = sameForDigits(String.fromCharCode(code))
    const isNotAfter = (at: number): boolean => letters.compare(alphabet[at] as string, letter) <= 0
    return (ranks[code] = countWhile(alphabet.length, isNotAfter))
  }

  return (text) => {
    const { length } = text
    let key = 0
    for (let at = 0, weight = firstWeight; at < length && weight >= 1; at++) {
      const code = text.charCodeAt(at)
      const rank = ranks[code] === UNRANKED ? rankOf(code) : (ranks[code] as number)
      if (rank === 0) continue
      key += rank * weight
      weight /= base
      if (isDigit(code)) break
    }
    return key
  }
}

/** Keys for values that are all quantities or all text, and `undefined` for any others. */
export function roughKeys(
  values: readonly unknown[],
  sign: number,
  locale: string,
): RoughKeys | undefined {
  const isText = typeof values.find((value) => !isEmptyCell(value)) === 'string'
  const textKey = isText ? textKeyOf(values, locale) : undefined
  const keys = new Float64Array(values.length)
  let areExact = !isText
  for (let index = 0; index < values.length; index++) {
    const value = values[index]
    let key: number
    if (typeof value === 'number' && !textKey) key = value
    else if (typeof value === 'string' && value !== '' && textKey) key = textKey(value)
    else if (isEmptyCell(value)) key = NaN
    else if (!textKey && isQuantity(value)) key = Number(value)
    else return undefined
    // Adding 0 turns -0 into 0, which has other bits.
    keys[index] = Number.isNaN(key) ? Infinity : sign * key + 0
    // A key cannot tell an infinite value from an empty cell, or huge integers apart.
    if (Math.abs(key) > Number.MAX_SAFE_INTEGER) areExact = false
  }
  return { keys, areExact }
}
