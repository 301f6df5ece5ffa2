import { formatHex, type Rgb } from 'culori/fn'
import { checkTheme } from '../../theme/check-theme.js'
import { defaultTheme } from '../../theme/default-theme.js'
import { isPlainObject, listTokens } from '../../theme/scales.js'
import type { Theme } from '../../theme/theme.js'
import { checkChoice } from '../check-option.js'
import { colorReader } from '../color/theme-colors.js'
import { canvasOf, measure, onScreen, requiredRatio } from './measure.js'
import { type ContrastLevel, contrastPairs, describePaint, type Pair, tokensOf } from './pairs.js'

/** The options of `checkContrast`. */
export interface CheckContrastOptions {
  /** What text has to reach. Default: `'AA'`. */
  level?: ContrastLevel
}

/** Two colours that a component draws one on the other, and that are too alike. */
export interface ContrastFailure {
  /** Where it shows, such as `'Pressed quiet button'`. */
  use: string
  /** A token, such as `'primary.main'`, or a mix, such as `'primary.main 15% over surface'`. */
  foreground: string
  /** What it is drawn on, named as `foreground` is. */
  background: string
  /** What they come to, in hex. */
  foregroundColor: string
  /** What the background comes to, in hex. */
  backgroundColor: string
  /** Rounded down to two decimals. */
  ratio: number
  /** The least ratio that the chosen level allows for this use. */
  required: number
}

function schemeNames({ colors }: Theme): string[] {
  const roles = Object.keys(defaultTheme.colors.primary)
  return Object.entries(colors)
    .filter(([, group]) => isPlainObject(group) && roles.every((role) => role in group))
    .map(([name]) => name)
}

function usedColors(theme: Theme, pairs: Pair[]): Map<string, Rgb> {
  const [values, read] = [listTokens(theme), colorReader(theme)]
  const paths = pairs.flatMap((pair) => [pair.foreground, pair.background].flatMap(tokensOf))
  const colors = new Map<string, Rgb>()
  for (const path of new Set(paths)) {
    const value = String(values.get(`colors.${path}`))
    const color = read(value)
    if (!color)
      throw new Error(`Theme "${theme.name}": colors.${path} cannot be measured: ${value}`)
    colors.set(path, onScreen(color))
  }
  return colors
}

/**
 * Lists the pairs of colours that miss WCAG 2 contrast under a theme, the worst first. It covers
 * hovered, pressed and selected states, and the theme's own colour schemes too.
 */
export function checkContrast(
  theme: Theme,
  { level = 'AA' }: CheckContrastOptions = {},
): ContrastFailure[] {
  checkTheme('checkContrast', theme)
  checkChoice('level', level, ['AA', 'AAA'])
  const pairs = contrastPairs(schemeNames(theme))
  const swatches = { canvas: canvasOf(theme.colorScheme), tokens: usedColors(theme, pairs) }

  const failures: ContrastFailure[] = []
  for (const pair of pairs) {
    const { front, back, ratio } = measure(pair, swatches)
    const required = requiredRatio(pair, level)
    if (ratio >= required) continue
    failures.push({
      use: pair.use,
      foreground: describePaint(pair.foreground),
      background: describePaint(pair.background),
      foregroundColor: formatHex(front),
      backgroundColor: formatHex(back),
      ratio: Math.floor(ratio * 100) / 100,
      required,
    })
  }
  return failures.sort((a, b) => a.ratio / a.required - b.ratio / b.required)
}
