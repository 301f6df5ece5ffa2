export type { StyleInput } from './compose.js'
export { css, type GlobalStyles, globalStyles, keyframes } from './css.js'
export { currentTheme, setTheme } from './live-theme.js'
export {
  defineRecipe,
  type Look,
  type PartProps,
  type Parts,
  type Recipe,
  type RecipeDefinition,
  type SizeOf,
  type VariantOf,
} from './recipe.js'
export { adoptStyles, setStyleNonce } from './sheets.js'
export { themeChoice } from './theme-choice.js'
export { raw, token } from './values.js'
