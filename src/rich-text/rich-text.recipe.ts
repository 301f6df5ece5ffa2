import { focusRing } from '../components/shared/styles.js'
import { defineRecipe } from '../styling/recipe.js'
import { prose } from './prose.js'

export const richTextRecipe = /* @__PURE__ */ defineRecipe({
  name: 'richText',
  base: [prose, { fontFamily: 'body', '& :where(a:focus-visible)': focusRing }],
  sizes: {
    small: { fontSize: 'small' },
    normal: { fontSize: 'normal' },
    large: { fontSize: 'large' },
  },
  defaults: { size: 'normal' },
})
