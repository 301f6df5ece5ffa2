import { isPlainObject } from '../../theme/scales.js'
import { asFraction } from '../fraction.js'
import { colorValue } from './color-value.js'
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
import type { Json } from './sources.js'

/** Turns a token's value, with its references resolved, into CSS. */
export type ValueReader = (value: unknown) => string | number

type Part = (name: string, read: ValueReader, fallback?: unknown) => string | number

/** Reads an object by its parts. Text is CSS already, as an alias inside a list also is. */
function composite(value: unknown, kind: string, join: (part: Part, all: Json) => string): string {
  if (typeof value === 'string') return String(plainValue(value))
  if (!isPlainObject(value)) notA(kind, value)
  return join((name, read, fallback) => {
    const given = value[name] ?? fallback
    if (given === undefined) throw new Unreadable(`${kind} needs a ${name}`)
    try {
      return read(given)
    } catch (error) {
      throw error instanceof Unreadable ? new Unreadable(`${name}: ${error.message}`) : error
    }
  }, value)
}

function listOf(value: unknown, kind: string): unknown[] {
  const items: unknown[] = Array.isArray(value) ? value : [value]
  return items.length > 0 ? items : notA(kind, value)
}

/** One shadow or several. Tokens Studio calls the offsets `x` and `y`. */
export function shadowValue(value: unknown): string {
  const layers = listOf(value, 'a shadow').map((layer) =>
    composite(layer, 'a shadow', (part, { x, y, inset, type }) =>
      [
        ...(inset === true || type === 'innerShadow' ? ['inset'] : []),
        part('offsetX', dimensionValue, x),
        part('offsetY', dimensionValue, y),
        part('blur', dimensionValue, 0),
        part('spread', dimensionValue, 0),
        part('color', colorValue),
      ].join(' '),
    ),
  )
  return layers.join(', ')
}

/** The `border` shorthand. */
export function borderValue(value: unknown): string {
  return composite(value, 'a border', (part) =>
    [
      part('width', dimensionValue),
      part('style', strokeStyleValue),
      part('color', colorValue),
    ].join(' '),
  )
}

/** The `transition` shorthand, for all properties. */
export function transitionValue(value: unknown): string {
  return composite(value, 'a transition', (part) =>
    [
      part('duration', durationValue),
      part('timingFunction', cubicBezierValue),
      part('delay', durationValue, 0),
    ].join(' '),
  )
}

function stopPosition(value: unknown): string {
  const fraction = asFraction(numberValue(value))
  return `${Number((fraction * 100).toFixed(4))}%`
}

/** A gradient from left to right, because the format gives stops and no direction. */
export function gradientValue(value: unknown): string {
  if (typeof value === 'string') return /gradient\(/.test(value) ? value : notA('a gradient', value)
  const stops = listOf(value, 'a gradient').map((stop) =>
    composite(stop, 'a stop', (part) =>
      [part('color', colorValue), part('position', stopPosition)].join(' '),
    ).replace(/^linear-gradient\(90deg, (.*)\)$/, '$1'),
  )
  return `linear-gradient(90deg, ${stops.join(', ')})`
}

/** The `font` shorthand. */
export function typographyValue(value: unknown): string {
  return composite(value, 'a typography', (part, { fontStyle }) =>
    [
      ...(fontStyle === 'italic' ? [fontStyle] : []),
      part('fontWeight', fontWeightValue, 400),
      `${part('fontSize', dimensionValue)}/${part('lineHeight', ratioValue, 'normal')}`,
      part('fontFamily', fontFamilyValue),
    ].join(' '),
  )
}

/** Design tools give this in percent of the font's size, which CSS calls `em`. */
export function letterSpacingValue(value: unknown): string {
  const length = value === 'normal' ? '0px' : dimensionValue(value)
  return length.endsWith('%') ? `${Number((parseFloat(length) / 100).toFixed(6))}em` : length
}

/** The parts of a typography, which are tokens too: `font` has no place for a letter spacing. */
export const TYPOGRAPHY_PARTS: Record<string, ValueReader> = {
  fontFamily: fontFamilyValue,
  fontSize: dimensionValue,
  fontWeight: fontWeightValue,
  letterSpacing: letterSpacingValue,
  lineHeight: ratioValue,
}
