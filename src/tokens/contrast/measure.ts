import { type Color, converter, type Rgb, wcagContrast } from 'culori/fn'
import { asFraction } from '../fraction.js'
import type { ContrastLevel, Paint, Pair } from './pairs.js'

/** Colours by their paths in `theme.colors`. `canvas` is what shows through `background`. */
export interface Swatches {
  canvas: Rgb
  tokens: Map<string, Rgb>
}

/** The ratio that a pair needs. */
export function requiredRatio({ isText }: Pair, level: ContrastLevel): number {
  if (!isText) return 3
  return level === 'AAA' ? 7 : 4.5
}

/** A colour as an sRGB screen shows it. */
export function onScreen(color: Color): Rgb {
  const { r = 0, g = 0, b = 0, alpha } = converter('rgb')(color)
  return { mode: 'rgb', r: asFraction(r), g: asFraction(g), b: asFraction(b), alpha }
}

function layer(top: Rgb, opacity: number, under: Rgb): Rgb {
  const share = opacity * (top.alpha ?? 1)
  const mix = (channel: 'r' | 'g' | 'b'): number =>
    Math.round(top[channel] * 255 * share + under[channel] * 255 * (1 - share)) / 255
  return { mode: 'rgb', r: mix('r'), g: mix('g'), b: mix('b') }
}

function draw(paint: Paint, ground: Rgb, tokens: Swatches['tokens']): Rgb {
  if (typeof paint === 'string') return layer(tokens.get(paint)!, 1, ground)
  const [top, percent, under] = paint
  return layer(tokens.get(top)!, percent / 100, draw(under, ground, tokens))
}

/** The pixels of a pair, and their contrast. What is translucent lies on the page's background. */
export function measure(
  pair: Pair,
  { canvas, tokens }: Swatches,
): { front: Rgb; back: Rgb; ratio: number } {
  const page = pair.background === 'background' ? canvas : draw('background', canvas, tokens)
  const back = draw(pair.background, page, tokens)
  const front = draw(pair.foreground, back, tokens)
  return { front, back, ratio: wcagContrast(front, back) }
}

/** The colour that a browser gives a page without a background. */
export function canvasOf(colorScheme: 'light' | 'dark'): Rgb {
  const grey = colorScheme === 'dark' ? 18 / 255 : 1
  return { mode: 'rgb', r: grey, g: grey, b: grey }
}
