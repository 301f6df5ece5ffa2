import { defineRecipe } from '../../../styling/recipe.js'
import { boxBase } from '../box/box.recipe.js'

export const flexRecipe = /* @__PURE__ */ defineRecipe({
  name: 'flex',
  base: [boxBase, { display: 'flex' }],
})
