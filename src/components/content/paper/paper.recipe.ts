import { defineRecipe } from '../../../styling/recipe.js'
import { surface, surfaceSizes, surfaceVariants } from './surface.js'

export const paperRecipe = /* @__PURE__ */ defineRecipe({
  name: 'paper',
  base: [surface, { display: 'block', padding: 'var(--tinct-surface-padding)' }],
  sizes: surfaceSizes,
  variants: surfaceVariants,
  defaults: { variant: 'outline', size: 'normal' },
})
