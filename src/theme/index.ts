export { defaultTheme } from './default-theme.js'
export { type ExtendedTheme, extendTheme, type ThemeExtension } from './extend-theme.js'
export type { Frames, Raw, Responsive, Style, StyleValue, Token, TokenPath } from './style.js'
export {
  type ThemeChoiceOptions,
  themeChoiceScript,
  type ThemeSet,
  themeToCss,
} from './theme-css.js'
export type {
  Breakpoint,
  Colors,
  ColorScheme,
  Graded,
  RecipeOverride,
  Register,
  RegisteredTheme,
  SchemeName,
  Theme,
} from './theme.js'
