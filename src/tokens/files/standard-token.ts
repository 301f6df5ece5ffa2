import { type Color, displayable, formatHex } from 'culori/fn'
import { toHex, toOklch } from '../color/css-color.js'
import { splitCss } from '../color/split-css.js'
import type { ColorReader } from '../color/theme-colors.js'
import { onScreen } from '../contrast/measure.js'
import { asFraction } from '../fraction.js'
import { amountOf } from './simple-values.js'

/** A token as the format 2025.10 spells it. */
export interface StandardToken {
  $type: string
  $value: unknown
}

const rounded = (amount: number): number => Number(amount.toFixed(5))

function colorObject(color: Color): object {
  const opacity = (color.alpha ?? 1) === 1 ? {} : { alpha: rounded(color.alpha!) }
  if (displayable(color)) {
    const { r, g, b } = onScreen(color)
    const components = [r, g, b].map(rounded)
    return { colorSpace: 'srgb', components, ...opacity, hex: formatHex(color) }
  }
  const { l, c, h } = toOklch(color)
  const components = [asFraction(l), c, h].map(rounded)
  return { colorSpace: 'oklch', components, ...opacity, hex: toHex(color) }
}

/** The format knows `px` and `rem`. An `em` is a `rem` in a breakpoint and in body text. */
function lengthObject(text: unknown): object | undefined {
  const amount = amountOf(text)
  const unit = amount?.unit.replace(/^em$/, 'rem') || 'px'
  return amount && /^(px|rem)$/.test(unit) ? { value: amount.value, unit } : undefined
}

function shadowObject(text: string, readColor: ColorReader): object | undefined {
  const words = splitCss(text, ' ')
  const lengths = words.filter(amountOf).map(lengthObject)
  const [paint = '', stray] = words.filter((word) => word !== 'inset' && !amountOf(word))
  const color = readColor(paint)
  if (!color || stray || lengths.length < 2 || lengths.includes(undefined)) return undefined
  const [offsetX, offsetY, blur = lengthObject(0), spread = lengthObject(0)] = lengths
  const inset = words.includes('inset') ? { inset: true } : {}
  return { color: colorObject(color), offsetX, offsetY, blur, spread, ...inset }
}

function standardValue(type: string, text: string, readColor: ColorReader): unknown {
  const amount = amountOf(text)
  switch (type) {
    case 'color': {
      const color = readColor(text)
      return color && colorObject(color)
    }
    case 'shadow': {
      const layers = splitCss(text, ',').map((layer) => shadowObject(layer, readColor))
      return layers.includes(undefined) ? undefined : layers
    }
    case 'fontFamily':
      if (text.includes('var(')) return undefined
      return splitCss(text, ',').map((name) => name.replace(/^(["'])(.*)\1$/, '$2'))
    case 'duration':
      return amount && /^m?s$/.test(amount.unit) ? amount : undefined
    case 'dimension':
      return lengthObject(text)
    default:
      return amount?.unit === '' ? amount.value : undefined
  }
}

/** The nearest token to a value of a scale's type, if the format has any. It has none for `50%`. */
export function standardToken(
  scaleType: string,
  text: string,
  readColor: ColorReader,
): StandardToken | undefined {
  let $type = scaleType === 'letterSpacing' ? 'dimension' : scaleType
  if (/^(lineHeight|opacity)$/.test($type)) $type = amountOf(text)?.unit ? 'dimension' : 'number'
  const $value = standardValue($type, text, readColor)
  return $value === undefined ? undefined : { $type, $value }
}
