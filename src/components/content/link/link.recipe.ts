import { defineRecipe } from '../../../styling/recipe.js'
import { colorMotion, focusRing, shade, tint } from '../../shared/styles.js'

export const linkRecipe = /* @__PURE__ */ defineRecipe({
  name: 'link',
  base: [
    colorMotion,
    {
      color: 'scheme.main',
      fontFamily: 'body',
      borderRadius: 'tiny',
      cursor: 'pointer',
      overflowWrap: 'break-word',
      textDecorationThickness: '1px',
      textUnderlineOffset: '0.2em',
      _hover: { textDecorationLine: 'underline', textDecorationColor: 'currentColor' },
      _active: { color: /* @__PURE__ */ shade(35) },
      _focusVisible: focusRing,
      _disabled: { opacity: 'disabled', cursor: 'not-allowed' },
    },
  ],
  parts: { icon: { fontSize: '0.85em', marginInlineStart: '0.15em', _rtl: { scale: '-1 1' } } },
  variants: {
    underlined: { textDecorationLine: 'underline', textDecorationColor: /* @__PURE__ */ tint(55) },
    plain: { textDecorationLine: 'none', fontWeight: 'medium' },
  },
  defaults: { variant: 'underlined' },
})
