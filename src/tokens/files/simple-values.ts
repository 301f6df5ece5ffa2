import { isPlainObject } from '../../theme/scales.js'
import { splitCss } from '../color/split-css.js'
import { notA, Unreadable } from './problem.js'

const AMOUNT = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)\s*([a-z]*|%)$/i
const LENGTH_UNIT = /^(px|r?em|%|r?lh|ch|ex|pt|pc|cm|mm|in|([sld]?v|cq)(w|h|i|b|min|max))$/
const CALCULATION = /^(calc|clamp|min|max|round|var|env)\(.*\)$/s
const EASING =
  /^(linear|ease(-in|-out|-in-out)?|step-(start|end)|(cubic-bezier|steps|linear)\(.+\))$/
const LINE_STYLE = /^(none|solid|dashed|dotted|double|groove|ridge|outset|inset)$/

const WEIGHTS: [number, RegExp][] = [
  [100, /^(thin|hairline)$/],
  [200, /^(extra|ultra)light$/],
  [300, /^light$/],
  [400, /^(normal|regular|book)$/],
  [500, /^medium$/],
  [600, /^(semi|demi)bold$/],
  [700, /^bold$/],
  [800, /^(extra|ultra)bold$/],
  [900, /^(black|heavy)$/],
  [950, /^(extra|ultra)black$/],
]

/** A number and its unit, from `{ value, unit }`, from text or from a bare number. */
export function amountOf(value: unknown): { value: number; unit: string } | undefined {
  const isPair = isPlainObject(value) && typeof value.unit === 'string'
  const parts = isPair ? [value.value, value.unit] : [value]
  if (!parts.every((part) => typeof part === 'string' || typeof part === 'number')) return undefined
  const [, digits, unit = ''] = AMOUNT.exec(parts.join(' ').trim()) ?? []
  const amount = Number(digits)
  return Number.isFinite(amount) ? { value: amount, unit: unit.toLowerCase() } : undefined
}

function calculation(value: unknown, kind: string): string {
  if (typeof value === 'string' && CALCULATION.test(value.trim())) return value.trim()
  const amount = isPlainObject(value) ? amountOf(value) : undefined
  return notA(kind, amount ? `${amount.value}${amount.unit}` : value)
}

/** A length. Design tools leave the unit off pixels, or call them `dp`. */
export function dimensionValue(value: unknown): string {
  const amount = amountOf(value)
  const unit = amount?.unit.replace(/^(dp)?$/, 'px') ?? ''
  return amount && LENGTH_UNIT.test(unit) ? amount.value + unit : calculation(value, 'a length')
}

/** A time in milliseconds or seconds. */
export function durationValue(value: unknown): string {
  const amount = amountOf(value)
  if (amount?.value === 0 && !amount.unit) return '0ms'
  const isTime = amount && /^m?s$/.test(amount.unit)
  return isTime ? amount.value + amount.unit : calculation(value, 'a duration in ms or s')
}

/** A number without a unit. */
export function numberValue(value: unknown): number {
  const amount = amountOf(value)
  return amount?.unit === '' ? amount.value : notA('a number', value)
}

/** A number that may have a unit, as a line height or an opacity may. */
export function ratioValue(value: unknown): string | number {
  const amount = amountOf(value)
  if (amount?.unit === '') return amount.value
  return value === 'normal' ? value : dimensionValue(value)
}

/** A weight as a number, also from a name such as `semi-bold` or `Semi Bold`. */
export function fontWeightValue(value: unknown): number {
  const name = typeof value === 'string' ? value.toLowerCase().replace(/[\s_-]/g, '') : ''
  const amount = amountOf(value)
  const weight = amount?.unit === '' ? amount.value : WEIGHTS.find(([, is]) => is.test(name))?.[0]
  return weight && weight >= 1 && weight <= 1000 ? weight : notA('a font weight', value)
}

function familyName(name: string): string {
  const isCss = /^(-?[a-z][\w-]*|"([^"\\]|\\.)*"|'[^']*'|var\(.*\))$/i.test(name)
  return isCss ? name : `"${name.replace(/["\\]/g, '\\$&')}"`
}

/** A font stack, from a name, a list of names or a stack in CSS. */
export function fontFamilyValue(value: unknown): string {
  const names = [value].flat().flatMap((name) => {
    return typeof name === 'string' ? splitCss(name, ',') : notA('the name of a font', name)
  })
  return names.length > 0 ? names.map(familyName).join(', ') : notA('the name of a font', value)
}

/** An easing, from the four numbers of a curve or from CSS. */
export function cubicBezierValue(value: unknown): string {
  if (typeof value === 'string' && EASING.test(value.trim())) return value.trim()
  if (!Array.isArray(value) || value.length !== 4) notA('the four numbers of a curve', value)
  const points = value.map(numberValue)
  if (points.some((point, index) => index % 2 === 0 && (point < 0 || point > 1))) {
    throw new Unreadable('the first and third number of a curve must be from 0 to 1')
  }
  return `cubic-bezier(${points.join(', ')})`
}

/** A line's style. CSS has no dash patterns for borders, so those become `dashed`. */
export function strokeStyleValue(value: unknown): string {
  if (isPlainObject(value) && Array.isArray(value.dashArray)) return 'dashed'
  return typeof value === 'string' && LINE_STYLE.test(value) ? value : notA('a line style', value)
}

/** Text or a number that is CSS already. */
export function plainValue(value: unknown): string | number {
  if (typeof value === 'number' && Number.isFinite(value)) return value
  return typeof value === 'string' && value.trim() ? value.trim() : notA('a CSS value', value)
}
