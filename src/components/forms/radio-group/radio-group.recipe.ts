import { defineRecipe } from '../../../styling/recipe.js'
import { choiceSizes, ON_FILL } from '../choice/choice-styles.js'
import { groupBase, groupStyles, groupVariants } from '../choice/group-styles.js'

export const radioGroupRecipe = /* @__PURE__ */ defineRecipe({
  name: 'radioGroup',
  base: groupBase,
  parts: /* @__PURE__ */ groupStyles({
    input: { borderRadius: 'full' },
    mark: {
      inset: 'round(0.3em, 1px)',
      borderRadius: 'full',
      backgroundColor: ON_FILL,
      opacity: 0,
      scale: '0.4',
      ':where(:checked) + &': { opacity: 1, scale: '1' },
    },
  }),
  sizes: choiceSizes,
  variants: groupVariants,
  defaults: { size: 'normal', variant: 'plain' },
})
