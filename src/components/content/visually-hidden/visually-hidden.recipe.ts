import { defineRecipe } from '../../../styling/recipe.js'
import { visuallyHidden } from '../../shared/styles.js'

export const visuallyHiddenRecipe = /* @__PURE__ */ defineRecipe({
  name: 'visuallyHidden',
  base: { '&:where(:not([data-focusable]:focus-within))': visuallyHidden },
})
