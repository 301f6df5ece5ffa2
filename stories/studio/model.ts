import { formatHex, parse } from 'culori'
import { extendTheme, type Theme } from 'tinct-ui'
import {
  checkContrast,
  type ContrastFailure,
  type ContrastLevel,
  type Density,
  fromDesignTokens,
  readDesignTokens,
  themeFromColor,
  type TokenProblem,
} from 'tinct-ui/tokens'

export const fontStacks = {
  System: undefined,
  Humanist: 'Seravek, "Gill Sans Nova", Ubuntu, Calibri, "DejaVu Sans", sans-serif',
  Geometric: 'Avenir, Montserrat, Corbel, "URW Gothic", sans-serif',
  Serif: 'Charter, "Bitstream Charter", Cambria, Georgia, serif',
  Monospace: 'ui-monospace, Menlo, Consolas, monospace',
}

export interface Choices {
  color: string
  radius: number
  greyTint: number
  density: Density
  font: keyof typeof fontStacks
  level: ContrastLevel
}

export const firstChoices: Choices = {
  color: '#0f766e',
  radius: 8,
  greyTint: 0.5,
  density: 'normal',
  font: 'System',
  level: 'AA',
}

export type Side = 'light' | 'dark'
export type Themes = Record<Side, Theme>

export interface Design {
  themes: Themes
  failures: Record<Side, ContrastFailure[]>
  /** Tokens under the name of a scale that the theme could not take. */
  unfit: TokenProblem[]
}

/** A file's colours and shadows are for one side, light unless it says. Its shape is for both. */
function withFiles(made: Themes, files: ArrayBuffer[], unfit: TokenProblem[]): Themes {
  const onLight = fromDesignTokens(files, { base: made.light, onProblem: (it) => unfit.push(it) })
  const { name, colorScheme, colors, shadows, ...shape } = onLight
  if (colorScheme === 'light') {
    return { light: onLight, dark: extendTheme(made.dark, shape as object) }
  }
  const dark = fromDesignTokens(files, { base: made.dark, onProblem: () => {} })
  return { light: extendTheme(made.light, shape as object), dark }
}

/** The themes for some choices, with the tokens of any files laid over them. */
export function designOf({ color, font, ...options }: Choices, files: ArrayBuffer[]): Design {
  const made = themeFromColor(color, { ...options, fonts: { body: fontStacks[font] } })
  const unfit: TokenProblem[] = []
  const themes = files.length > 0 ? withFiles(made, files, unfit) : made
  const check = (side: Side) => checkContrast(themes[side], { level: options.level })
  return { themes, failures: { light: check('light'), dark: check('dark') }, unfit }
}

export interface FileColor {
  path: string
  hex: string
}

export interface TokenFiles {
  contents: ArrayBuffer[]
  count: number
  colors: FileColor[]
  problems: TokenProblem[]
}

/** Reads dropped files, and finds the colours in them that could be the brand's. */
export async function readTokenFiles(files: readonly File[]): Promise<TokenFiles> {
  const contents = await Promise.all(files.map((file) => file.arrayBuffer()))
  const { tokens, problems } = readDesignTokens(contents)
  const colors = Object.entries(tokens).flatMap(([path, value]) => {
    const color = CSS.supports('color', value) ? parse(value.toLowerCase()) : undefined
    return color && (color.alpha ?? 1) === 1 ? [{ path, hex: formatHex(color) }] : []
  })
  return { contents, count: Object.keys(tokens).length, colors, problems }
}

/** The colour whose name sounds most like the brand's own, if any does. */
export function likelyBrand(colors: FileColor[]): FileColor | undefined {
  const names = [
    /^colors\.primary\.main$/,
    /(brand|primary|accent)\.(\$root|main|base|default|[56]00)$/i,
    /(?<!(text|label|content|foreground)\.)\b(brand|primary|accent)$/i,
    /brand/i,
  ]
  return names.map((name) => colors.find(({ path }) => name.test(path))).find(Boolean)
}
