import { defineRecipe } from '../../../styling/recipe.js'
import { frameSizes } from '../control-frame.js'
import { spinParts } from '../spin-styles.js'
import { textBoxFrame } from '../text-box.js'

export const durationFieldRecipe = /* @__PURE__ */ defineRecipe({
  name: 'durationField',
  base: textBoxFrame,
  parts: spinParts,
  sizes: frameSizes,
  defaults: { size: 'normal', color: 'neutral' },
})
