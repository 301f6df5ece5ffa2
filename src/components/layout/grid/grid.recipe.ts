import { defineRecipe } from '../../../styling/recipe.js'
import { boxBase } from '../box/box.recipe.js'

export const gridRecipe = /* @__PURE__ */ defineRecipe({
  name: 'grid',
  base: [boxBase, { display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', gap: 'normal' }],
})
