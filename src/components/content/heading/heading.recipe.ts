import { defineRecipe } from '../../../styling/recipe.js'

export const headingRecipe = /* @__PURE__ */ defineRecipe({
  name: 'heading',
  base: {
    maxWidth: 'full',
    margin: 0,
    fontFamily: 'heading',
    fontWeight: 'semiBold',
    lineHeight: 'small',
    overflowWrap: 'break-word',
    textWrap: 'balance',
  },
  sizes: {
    smaller: { fontSize: 'small' },
    small: { fontSize: 'normal' },
    normal: { fontSize: 'large', letterSpacing: 'small' },
    large: { fontSize: 'larger', letterSpacing: 'small' },
    larger: { fontSize: 'huge', lineHeight: 'smaller', letterSpacing: 'smaller' },
    huge: {
      fontSize: { sm: 'huge', md: 'giant' },
      lineHeight: 'smaller',
      letterSpacing: 'smaller',
    },
    giant: { fontSize: { sm: 'giant', md: 'full' }, lineHeight: 'tiny', letterSpacing: 'tiny' },
  },
  defaults: { size: 'large' },
})
