import { defineRecipe } from '../../../styling/recipe.js'
import { boxBase } from '../box/box.recipe.js'

export const stackRecipe = /* @__PURE__ */ defineRecipe({
  name: 'stack',
  base: [boxBase, { display: 'flex', flexDirection: 'column', gap: 'normal' }],
})
