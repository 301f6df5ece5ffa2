/**
 * Numbers that order a column's values nearly as its comparison does. Sorting by them is many times
 * faster than asking a collator, and leaves the collator little to put right.
 */
import { isEmptyCell } from '../cell-text.js'
import { isQuantity } from './compare.js'

const CODE_UNITS = 0x10000
/** How much of each text is looked at. A key seldom has room for more. */
const PREFIX = 12

export interface RoughKeys {
  readonly keys: Float64Array
  /** Whether values with different keys are sure to be in order. */
  readonly areSure: boolean
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57
}

/** The rank of each character in use, from 1. Case and accents share one, and so do all digits. */
function alphabetOf(
  values: readonly unknown[],
  locale: string,
): { ranks: Uint16Array; size: number } {
  const ranks = new Uint16Array(CODE_UNITS)
  for (const value of values) {
    if (typeof value !== 'string') continue
    for (let at = Math.min(value.length, PREFIX) - 1; at >= 0; at--) ranks[value.charCodeAt(at)] = 1
  }
  const used: string[] = []
  for (let code = ranks.indexOf(1); code >= 0; code = ranks.indexOf(1, code + 1)) {
    used.push(String.fromCharCode(code))
  }

  const letters = new Intl.Collator(locale, { sensitivity: 'base' })
  let size = 0
  let previous = ''
  for (const character of used.sort((a, b) => letters.compare(a, b))) {
    const code = character.charCodeAt(0)
    const areDigits = isDigit(code) && isDigit(previous.charCodeAt(0))
    // What the collator passes over equals the empty text, and keeps the rank 0.
    if (!areDigits && letters.compare(previous, character) !== 0) size++
    ranks[code] = size
    previous = character
  }
  return { ranks, size: size + 1 }
}

/** Reads the start of a text as a number whose digits are its letters' ranks. */
function textKeyOf(values: readonly unknown[], locale: string): (text: string) => number {
  const { ranks, size } = alphabetOf(values, locale)
  const firstWeight = size ** Math.min(PREFIX - 1, Math.floor(52 / Math.log2(size + 1)) - 1)
  return (text) => {
    let key = 0
    for (let at = 0, weight = firstWeight; at < text.length && weight >= 1; at++) {
      const code = text.charCodeAt(at)
      const rank = ranks[code] as number
      if (rank === 0) continue
      key += rank * weight
      weight /= size
      // Numbers in a text go by their value, which their first digit does not tell.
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
  for (let index = 0; index < values.length; index++) {
    const value = values[index]
    // Adding 0 turns -0 into 0, which has other bits.
    if (isEmptyCell(value)) keys[index] = Infinity
    else if (textKey && typeof value === 'string') keys[index] = sign * textKey(value) + 0
    else if (!textKey && isQuantity(value)) keys[index] = sign * Number(value) + 0
    else return undefined
  }
  return { keys, areSure: !isText }
}
