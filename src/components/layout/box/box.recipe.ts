import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'

/** What all layout components share: they can shrink in a row, and look the same as any tag. */
export const boxBase: Style = {
  boxSizing: 'border-box',
  minWidth: 0,
  margin: 0,
  padding: 0,
  listStyle: 'none',
  overflowWrap: 'break-word',
}

export const boxRecipe = /* @__PURE__ */ defineRecipe({ name: 'box', base: boxBase })
