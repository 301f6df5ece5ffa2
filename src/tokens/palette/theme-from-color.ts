import { defaultTheme } from '../../theme/default-theme.js'
import { extendTheme } from '../../theme/extend-theme.js'
import type { Theme } from '../../theme/theme.js'
import { checkAmount, checkChoice, shown } from '../check-option.js'
import { parseColor, toHex } from '../color/css-color.js'
import type { ContrastLevel } from '../contrast/pairs.js'
import { palette } from './palette.js'
import { type Density, densityScales, radiiAround, shadowsIn } from './shape.js'

/** The options of `themeFromColor`. */
export interface ThemeFromColorOptions {
  /** The light theme's name. The dark one's has ` dark` added. Default: `'brand'`. */
  name?: string
  /** What text has to reach. Default: `'AA'`. */
  level?: ContrastLevel
  /** How much of the colour's hue the greys take, from 0 to 1. Default: 0.5. */
  greyTint?: number
  /** The corners of a control, from 0 to 24 pixels. The other radii follow. Default: 8. */
  radius?: number
  /** Controls of normal size are 32, 40 or 44 pixels high, and spaces follow. Default: `'normal'`. */
  density?: Density
  /** CSS font stacks. Default: the system's fonts. */
  fonts?: Partial<Theme['fonts']>
}

function brandHex(text: unknown): string {
  const color = typeof text === 'string' ? parseColor(text) : undefined
  if (color && (color.alpha ?? 1) === 1) return toHex(color)
  const wanted = color ? 'an opaque colour' : 'a CSS colour such as "#6d28d9"'
  throw new TypeError(`themeFromColor needs ${wanted}, but got ${shown(text)}.`)
}

/**
 * Makes a light and a dark theme in which `checkContrast` finds nothing. `primary.main` is the
 * colour itself wherever that passes, and otherwise a lighter or darker one of the same hue.
 */
export function themeFromColor(
  color: string,
  options: ThemeFromColorOptions = {},
): { light: Theme; dark: Theme } {
  const { name = 'brand', level = 'AA', greyTint = 0.5, radius = 8, ...others } = options
  const { density = 'normal', fonts, ...unknown } = others
  const [stray] = Object.keys(unknown)
  if (stray) throw new TypeError(`themeFromColor has no option "${stray}".`)
  const hex = brandHex(color)
  checkChoice('level', level, ['AA', 'AAA'])
  checkChoice('density', density, ['compact', 'normal', 'comfortable'])
  checkAmount('greyTint', greyTint, 1)
  checkAmount('radius', radius, 24)

  function themeFor(colorScheme: 'light' | 'dark'): Theme {
    const colors = palette(hex, colorScheme, { level, greyTint })
    const extension: object = {
      ...densityScales(density),
      name: colorScheme === 'dark' ? `${name} dark` : name,
      colorScheme,
      colors,
      fonts,
      radii: radiiAround(radius),
      shadows: shadowsIn(colors.font, colorScheme),
    }
    return extendTheme(defaultTheme, extension)
  }
  return { light: themeFor('light'), dark: themeFor('dark') }
}
