export {
  checkContrast,
  type CheckContrastOptions,
  type ContrastFailure,
} from './contrast/check-contrast.js'
export type { ContrastLevel } from './contrast/pairs.js'
export type { Density } from './palette/shape.js'
export { themeFromColor, type ThemeFromColorOptions } from './palette/theme-from-color.js'
export {
  fromDesignTokens,
  type FromDesignTokensOptions,
  type TokenMap,
} from './files/from-design-tokens.js'
export type { TokenProblem } from './files/problem.js'
export { type DesignTokens, readDesignTokens } from './files/read-design-tokens.js'
export type { TokenSource } from './files/sources.js'
export { toDesignTokens } from './files/to-design-tokens.js'
