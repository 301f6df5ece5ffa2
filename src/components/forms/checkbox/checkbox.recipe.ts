import { defineRecipe } from '../../../styling/recipe.js'
import { choiceRow, choiceSizes, choiceText, rowStyles } from '../choice/choice-styles.js'
import { checkboxStyles } from './checkbox-mark.js'

export const checkboxRecipe = /* @__PURE__ */ defineRecipe({
  name: 'checkbox',
  base: [choiceText, choiceRow],
  parts: /* @__PURE__ */ rowStyles(checkboxStyles),
  sizes: choiceSizes,
  defaults: { size: 'normal' },
})
