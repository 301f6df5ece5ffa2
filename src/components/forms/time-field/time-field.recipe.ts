import { defineRecipe } from '../../../styling/recipe.js'
import { frameSizes } from '../control-frame.js'
import { spinParts } from '../spin-styles.js'
import { textBoxFrame } from '../text-box.js'

export const timeFieldRecipe = /* @__PURE__ */ defineRecipe({
  name: 'timeField',
  base: textBoxFrame,
  parts: spinParts,
  sizes: frameSizes,
  defaults: { size: 'normal', color: 'neutral' },
})
