import { type Color, interpolateWithPremultipliedAlpha, type Mode } from 'culori/fn'
import { listTokens, tokenVariable } from '../../theme/scales.js'
import type { Theme } from '../../theme/theme.js'
import { parseColor } from './css-color.js'
import { splitCss } from './split-css.js'

const MIXING_SPACES: Record<string, Mode> = {
  'in srgb': 'rgb',
  'in srgb-linear': 'lrgb',
  'in hsl': 'hsl',
  'in hwb': 'hwb',
  'in lab': 'lab',
  'in lch': 'lch',
  'in oklab': 'oklab',
  'in oklch': 'oklch',
}

/** Works out a CSS colour, or gives `undefined` for one that only a browser can. */
export type ColorReader = (text: string) => Color | undefined

function ingredient(text: string, read: ColorReader): { color?: Color; share?: number } {
  const words = splitCss(text, ' ')
  const percent = words.find((word) => word.endsWith('%'))
  const color = read(words.filter((word) => word !== percent).join(' '))
  return { color, share: percent ? parseFloat(percent) / 100 : undefined }
}

function colorMix([space = '', ...parts]: string[], read: ColorReader): Color | undefined {
  const mode = MIXING_SPACES[space]
  const [first, second] = parts.map((part) => ingredient(part, read))
  if (!mode || !first?.color || !second?.color) return undefined
  const firstShare = first.share ?? 1 - (second.share ?? 0.5)
  const total = firstShare + (second.share ?? 1 - firstShare)
  if (!(total > 0)) return undefined
  const between = interpolateWithPremultipliedAlpha([first.color, second.color], mode)
  const mixed = between(1 - firstShare / total)
  return { ...mixed, alpha: (mixed.alpha ?? 1) * Math.min(total, 1) }
}

/** Reads colours as a page under `theme` would: with `var()`, `color-mix()` and `light-dark()`. */
export function colorReader(theme: Theme): ColorReader {
  const variables = new Map(
    [...listTokens(theme)].map(([path, value]) => [tokenVariable(path), String(value)]),
  )
  return function read(text): Color | undefined {
    const [, name, inside = ''] = /^(var|color-mix|light-dark)\((.*)\)$/s.exec(text.trim()) ?? []
    if (!name) return parseColor(text)
    const parts = splitCss(inside, ',')
    if (name === 'color-mix') return colorMix(parts, read)
    if (name === 'light-dark') return read(parts[theme.colorScheme === 'dark' ? 1 : 0] ?? '')
    // What a variable of the page holds is unknown here, whatever its fallback.
    return read(variables.get(parts[0] ?? '') ?? '')
  }
}
