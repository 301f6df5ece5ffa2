import { isContained } from '../../theme/css-text.js'
import { isPlainObject } from '../../theme/scales.js'
import { shown } from '../check-option.js'
import { colorValue } from './color-value.js'
import {
  borderValue,
  gradientValue,
  letterSpacingValue,
  shadowValue,
  transitionValue,
  typographyValue,
  type ValueReader,
} from './composite-values.js'
import { notA, Unreadable } from './problem.js'
import {
  cubicBezierValue,
  dimensionValue,
  durationValue,
  fontFamilyValue,
  fontWeightValue,
  numberValue,
  plainValue,
  ratioValue,
  strokeStyleValue,
} from './simple-values.js'

/** Aliases that repeat each other can double a value with every token. */
const MAX_LENGTH = 10_000

/** The format's types, each followed by the names that design tools also write for it. */
const READERS: [RegExp, ValueReader][] = [
  [/^color$/, colorValue],
  [/^(dimension|spacing|sizing|borderRadius|borderWidth|fontSizes?)$/, dimensionValue],
  [/^(fontFamily|fontFamilies)$/, fontFamilyValue],
  [/^fontWeights?$/, fontWeightValue],
  [/^duration$/, durationValue],
  [/^cubicBezier$/, cubicBezierValue],
  [/^number$/, numberValue],
  [/^strokeStyle$/, strokeStyleValue],
  [/^border$/, borderValue],
  [/^transition$/, transitionValue],
  [/^(shadow|boxShadow)$/, shadowValue],
  [/^gradient$/, gradientValue],
  [/^typography$/, typographyValue],
  [/^letterSpacing$/, letterSpacingValue],
  [/^(lineHeights?|opacity)$/, ratioValue],
  [/^(string|text|other|fontStyle|textCase|textDecoration|custom-.+)$/, plainValue],
]

/** Without a type, only a value that says what it is can be read. */
function untypedValue(value: unknown): string | number {
  if (typeof value !== 'object' || value === null) return plainValue(value)
  if (isPlainObject(value) && 'colorSpace' in value) return colorValue(value)
  if (!isPlainObject(value) || !('unit' in value)) {
    throw new Unreadable('has no $type, and neither has a group around it')
  }
  return value.unit === 'ms' || value.unit === 's' ? durationValue(value) : dimensionValue(value)
}

/** What reads the values of a `$type`. */
export function readerOf(type: unknown): ValueReader {
  if (type === undefined) return untypedValue
  const known = typeof type === 'string' && READERS.find(([names]) => names.test(type))
  return known ? known[1] : notA('a known $type', type)
}

/** Gives up on text that has grown beyond any real value. */
export function checkLength(length: number): void {
  if (length > MAX_LENGTH) throw new Unreadable(`is longer than ${MAX_LENGTH} characters`)
}

/** A value as CSS that stays inside its declaration. */
export function toCss(read: ValueReader, value: unknown): string | number {
  const css = read(value)
  checkLength(String(css).length)
  if (!isContained(String(css))) throw new Unreadable(`${shown(css)} is not one CSS value`)
  return css
}
