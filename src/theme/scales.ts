import type { Breakpoint, ScaleName, Theme } from './theme.js'

export const BREAKPOINTS: readonly Breakpoint[] = ['sm', 'md', 'lg', 'xl']

/**
 * For each scale, the properties that take its tokens, and one property by which the browser can
 * judge its values. `PropertyScales` in style.ts says the same to the compiler.
 */
export const SCALES: Record<ScaleName, { takenBy: RegExp; judgedBy: string }> = {
  spacing: { takenBy: /^(margin|padding|scrollMargin|scrollPadding)(?!Trim)/, judgedBy: 'margin' },
  positions: { takenBy: /^(inset.*|top|right|bottom|left)$/, judgedBy: 'top' },
  gaps: { takenBy: /^(gap|rowGap|columnGap)$/, judgedBy: 'gap' },
  sizes: {
    takenBy: /^((min|max)?(width|height|inlineSize|blockSize)|flexBasis)$/i,
    judgedBy: 'width',
  },
  fonts: { takenBy: /^fontFamily$/, judgedBy: 'font-family' },
  fontSizes: { takenBy: /^fontSize$/, judgedBy: 'font-size' },
  fontWeights: { takenBy: /^fontWeight$/, judgedBy: 'font-weight' },
  lineHeights: { takenBy: /^lineHeight$/, judgedBy: 'line-height' },
  letterSpacings: { takenBy: /^letterSpacing$/, judgedBy: 'letter-spacing' },
  colors: { takenBy: /^(color|background|fill|stroke|.*Color)$/, judgedBy: 'color' },
  borderWidths: {
    takenBy: /^(border.*Width|outlineWidth|outlineOffset)$/,
    judgedBy: 'border-width',
  },
  radii: { takenBy: /^border.*Radius$/, judgedBy: 'border-radius' },
  shadows: { takenBy: /^boxShadow$/, judgedBy: 'box-shadow' },
  zIndices: { takenBy: /^zIndex$/, judgedBy: 'z-index' },
  opacities: { takenBy: /^opacity$/, judgedBy: 'opacity' },
  durations: { takenBy: /^(transition|animation)(Duration|Delay)$/, judgedBy: 'transition-delay' },
}

/** The names of all scales. */
export function scaleNames(): ScaleName[] {
  return Object.keys(SCALES) as ScaleName[]
}

/** The custom property of a token: `colors.primary.main` is `--tinct-colors-primary-main`. */
export function tokenVariable(path: string): string {
  return `--tinct-${path.replaceAll('.', '-')}`
}

/** Whether `value` was written as `{ … }`, as opposed to an array or an instance of a class. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
}

/** All tokens of a theme's scales, by paths such as `colors.primary.main`. */
export function listTokens(theme: Theme): Map<string, unknown> {
  const tokens = new Map<string, unknown>()
  function visit(path: string, value: unknown): void {
    if (!isPlainObject(value)) tokens.set(path, value)
    else for (const [key, inner] of Object.entries(value)) visit(`${path}.${key}`, inner)
  }
  for (const scale of scaleNames()) visit(scale, theme[scale])
  return tokens
}

/** Whether a word in a style could be the name of a token, as opposed to a number or a length. */
export function isTokenName(word: string): boolean {
  return /^([a-z]|\d+x|[1-9]\d*$)[\w-]*(\.[\w-]+)*$/i.test(word)
}
