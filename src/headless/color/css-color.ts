import { clamp } from '../../core/clamp.js'

const NUMBER = /-?[\d.]+(?:e[+-]?\d+)?|none/g

/** What is a colour only in the context of an element. */
const CONTEXTUAL = /currentcolor|(var|env|attr|if|light-dark)\(/i

let canvas: CanvasRenderingContext2D | null | undefined

/** A colour as the browser spells it. Wider spaces than sRGB keep their own notation. */
function resolved(color: string): string {
  canvas ??= document.createElement('canvas').getContext('2d')
  if (!canvas) throw new Error('colorField reads colours with a canvas, which is not available.')
  // A canvas passes over what it cannot read, and then this is left.
  canvas.fillStyle = canvas.createLinearGradient(0, 0, 0, 0)
  canvas.fillStyle = color
  return typeof canvas.fillStyle === 'string' ? canvas.fillStyle : ''
}

/** The hex of red, green, blue and alpha from 0 to 1. That of an opaque colour has six digits. */
export function hexOf(channels: readonly number[]): string {
  const bytes = channels.map((channel) => Math.round(clamp(channel, 0, 1) * 255))
  if (bytes[3] === 255) bytes.pop()
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`
}

/** Red, green, blue and alpha from 0 to 1, of what `hexOf` gives. */
export function channelsOf(hex: string): [number, number, number, number] {
  const at = (index: number): number => parseInt(hex.slice(index, index + 2) || 'ff', 16) / 255
  return [at(1), at(3), at(5), at(7)]
}

/** Whether what `hexOf` gives has no transparency. */
export function isOpaque(hex: string): boolean {
  return hex.length === 7
}

/**
 * Has the browser read any CSS colour, or hex digits without their sign, and gives it as hex. A
 * colour beyond sRGB is clipped. Text that is no colour gives `undefined`.
 */
export function readColor(text: string): string | undefined {
  // Input methods type full-width signs, and style sheets end a value with a semicolon.
  const plain = text.normalize('NFKC').trim().replace(/;$/, '')
  const color = /^[\da-f]+$/i.test(plain) ? `#${plain}` : plain
  let spelt = CONTEXTUAL.test(color) ? '' : resolved(color)
  if (spelt.startsWith('#')) return spelt
  if (spelt && !/^(rgba\(|color\(srgb )/.test(spelt)) {
    spelt = resolved(`color-mix(in srgb, ${spelt}, ${spelt})`)
  }
  const numbers = spelt.match(NUMBER)?.map((number) => Number(number) || 0)
  if (!numbers) return undefined
  const scale = spelt.startsWith('rgba') ? 255 : 1
  return hexOf([...numbers.slice(0, 3).map((channel) => channel / scale), numbers[3] ?? 1])
}

/** Like `readColor`, but throws for a colour of the app's that is none. `what` names it. */
export function checkedColor(color: unknown, what: string): string {
  const hex = typeof color === 'string' ? readColor(color) : undefined
  if (hex) return hex
  throw new TypeError(`colorField needs a CSS colour as ${what}, but got ${JSON.stringify(color)}.`)
}
