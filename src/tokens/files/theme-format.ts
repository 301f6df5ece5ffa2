import { isPlainObject, listTokens } from '../../theme/scales.js'
import type { ScaleName, Theme } from '../../theme/theme.js'
import type { Json } from './sources.js'

/** The key in a file's `$extensions` for what the format has no words for. */
export const EXTENSION = 'tinct-ui'
export const EXTENSION_VERSION = 1

/** A value of the theme that its token in the file only comes close to, or that has no token. */
export interface ExactValue {
  value: string | number
  /** The token's CSS or alias when it was written. If it is another now, someone has edited it. */
  written?: string
}

/** What an exported file holds under `EXTENSION`. */
export interface ThemeNotes extends Pick<Theme, 'name' | 'colorScheme' | 'styles' | 'components'> {
  version: number
  exact: Record<string, ExactValue>
}

/** The `$type` by which a value is read for each scale. */
const SCALE_TYPES: Record<ScaleName | 'breakpoints', string> = {
  breakpoints: 'dimension',
  spacing: 'dimension',
  positions: 'dimension',
  gaps: 'dimension',
  sizes: 'dimension',
  fonts: 'fontFamily',
  fontSizes: 'dimension',
  fontWeights: 'fontWeight',
  lineHeights: 'lineHeight',
  letterSpacings: 'letterSpacing',
  colors: 'color',
  borderWidths: 'dimension',
  radii: 'dimension',
  shadows: 'shadow',
  zIndices: 'number',
  opacities: 'opacity',
  durations: 'duration',
}

/** The `$type` for a path of a theme, or `undefined` if the path is in no scale. */
export function typeAt(path: string): string | undefined {
  const [scale = '', name] = path.split('.')
  const isInScale = name !== undefined && Object.hasOwn(SCALE_TYPES, scale)
  return isInScale ? SCALE_TYPES[scale as ScaleName] : undefined
}

/** A theme's tokens and breakpoints by their paths. */
export function themeValues(theme: Theme): Map<string, string | number> {
  const values = listTokens(theme) as Map<string, string | number>
  for (const [name, width] of Object.entries(theme.breakpoints)) {
    values.set(`breakpoints.${name}`, width)
  }
  return values
}

/** Puts a value into nested objects, which it makes as needed. */
export function setAt(root: Json, path: string, value: unknown): void {
  const names = path.split('.')
  let group = root
  for (const name of names.slice(0, -1)) {
    if (!Object.hasOwn(group, name) || !isPlainObject(group[name])) group[name] = {}
    group = group[name] as Json
  }
  group[names.at(-1)!] = value
}
