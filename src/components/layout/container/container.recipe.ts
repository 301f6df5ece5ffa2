import { defineRecipe } from '../../../styling/recipe.js'
import { boxBase } from '../box/box.recipe.js'

export const containerRecipe = /* @__PURE__ */ defineRecipe({
  name: 'container',
  base: [
    boxBase,
    { width: 'full', marginInline: 'auto', paddingInline: { sm: 'normal', md: 'huge' } },
  ],
  sizes: {
    small: { maxWidth: 'large' },
    normal: { maxWidth: 'huge' },
    large: { maxWidth: 'giant' },
  },
  defaults: { size: 'normal' },
})
