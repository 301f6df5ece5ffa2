import { formatHex, formatHex8, type Rgb } from 'culori/fn'
import { isPlainObject } from '../../theme/scales.js'
import { shown } from '../check-option.js'
import { parseColor } from '../color/css-color.js'
import { onScreen } from '../contrast/measure.js'
import { notA, Unreadable } from './problem.js'
import { amountOf } from './simple-values.js'

type Range = readonly [least: number, most: number, unit?: string]

const ANY: Range = [-Infinity, Infinity]
const FRACTION: Range = [0, 1]
const HUE: Range = [0, 360]
const PERCENT: Range = [0, 100, '%']
const CHROMA: Range = [0, Infinity]

/** The spaces that have a CSS function of their own, with the ranges of their components. */
const FUNCTIONS: Record<string, Range[]> = {
  hsl: [HUE, PERCENT, PERCENT],
  hwb: [HUE, PERCENT, PERCENT],
  lab: [[0, 100], ANY, ANY],
  lch: [[0, 100], CHROMA, HUE],
  oklab: [FRACTION, ANY, ANY],
  oklch: [FRACTION, CHROMA, HUE],
}
const RGB_SPACES = /^(srgb|srgb-linear|display-p3|a98-rgb|prophoto-rgb|rec2020)$/
const XYZ_SPACES = /^xyz-d(50|65)$/

/** What an export's rounding may put a number past its range by. */
const SLACK = 0.001

/** Colours that only a browser can work out. */
const COMPUTED = /^(currentcolor$|(color-mix|light-dark|var)\(|\w+\((from |.*\b(var|calc)\())/i

function within(value: unknown, [least, most]: Range, what: string): number {
  const amount = amountOf(value)
  const isNumber = amount?.unit === ''
  if (isNumber && amount.value >= least - SLACK && amount.value <= most + SLACK) return amount.value
  const range = Number.isFinite(most) ? ` from ${least} to ${most}` : ''
  throw new Unreadable(`${what} must be a number${range}, not ${shown(value)}`)
}

/** Hex, unless two digits cannot hold the opacity. */
function srgbText(color: Rgb): string {
  const { r, g, b, alpha = 1 } = color
  if (alpha === 1) return formatHex(color)
  if (Math.abs(alpha * 255 - Math.round(alpha * 255)) < 0.02) return formatHex8(color)
  const bytes = [r, g, b].map((channel) => Math.round(channel * 255))
  return `rgb(${bytes.join(' ')} / ${Number(alpha.toFixed(4))})`
}

function fromComponents(space: string, components: unknown, alpha: number): string {
  if (!Array.isArray(components) || components.length !== 3) notA('three components', components)
  const own = Object.hasOwn(FUNCTIONS, space) ? FUNCTIONS[space] : undefined
  const texts = components.map((component, index) => {
    if (component === 'none') return 'none'
    const range = own?.[index] ?? (XYZ_SPACES.test(space) ? ANY : FRACTION)
    const amount = within(component, range, `component ${index + 1} in ${space}`)
    return `${Number(amount.toFixed(6))}${range[2] ?? ''}`
  })
  if (space === 'srgb') {
    const [r = 0, g = 0, b = 0] = texts.map((text) => Number(text) || 0)
    return srgbText({ mode: 'rgb', r, g, b, alpha })
  }
  const inside = texts.join(' ') + (alpha === 1 ? '' : ` / ${alpha}`)
  return own ? `${space}(${inside})` : `color(${space} ${inside})`
}

/** A colour with another opacity. */
export function withAlpha(css: string, alpha: unknown): string {
  const color = parseColor(css) ?? notA('a colour that can take an alpha', css)
  return srgbText({ ...onScreen(color), alpha: within(alpha, FRACTION, 'alpha') })
}

/** A colour in CSS, from an object with a colour space or from text. */
export function colorValue(value: unknown): string {
  if (typeof value === 'string') {
    const text = value.trim()
    // culori takes hex without its "#", and CSS does not.
    const isColor = COMPUTED.test(text) || (!/^[\da-f]+$/i.test(text) && parseColor(text))
    return isColor ? text : notA('a colour', value)
  }
  if (!isPlainObject(value)) notA('a colour', value)
  const { colorSpace: space, components, hex } = value
  const alpha = within(value.alpha ?? 1, FRACTION, 'alpha')
  const isKnown =
    typeof space === 'string' &&
    (Object.hasOwn(FUNCTIONS, space) || RGB_SPACES.test(space) || XYZ_SPACES.test(space))
  if (isKnown) return fromComponents(space, components, alpha)
  if (typeof hex !== 'string') notA('a colour space of the format', space)
  return 'alpha' in value ? withAlpha(hex, alpha) : colorValue(hex)
}
