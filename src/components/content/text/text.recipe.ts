import { defineRecipe } from '../../../styling/recipe.js'

export const textRecipe = /* @__PURE__ */ defineRecipe({
  name: 'text',
  base: {
    maxWidth: 'full',
    margin: 0,
    fontFamily: 'body',
    lineHeight: 'normal',
    overflowWrap: 'break-word',
  },
  sizes: {
    tiny: { fontSize: 'tiny' },
    small: { fontSize: 'small' },
    normal: { fontSize: 'normal' },
    large: { fontSize: 'large' },
  },
  variants: {
    plain: {},
    muted: { color: 'fontMuted' },
    strong: { fontWeight: 'semiBold' },
  },
  defaults: { variant: 'plain' },
})
