import { defineRecipe } from '../../../styling/recipe.js'
import { checkboxStyles } from '../checkbox/checkbox-mark.js'
import { choiceSizes } from '../choice/choice-styles.js'
import { groupBase, groupStyles, groupVariants } from '../choice/group-styles.js'

export const checkboxGroupRecipe = /* @__PURE__ */ defineRecipe({
  name: 'checkboxGroup',
  base: groupBase,
  parts: /* @__PURE__ */ groupStyles(checkboxStyles),
  sizes: choiceSizes,
  variants: groupVariants,
  defaults: { size: 'normal', variant: 'plain' },
})
