import { defineRecipe } from '../../../styling/recipe.js'
import { arrowStyle } from '../arrow.js'
import { floatingBase } from '../panel.js'

export const tooltipRecipe = /* @__PURE__ */ defineRecipe({
  name: 'tooltip',
  base: [
    floatingBase,
    {
      maxWidth: 'min(var(--tinct-sizes-smaller), var(--tinct-room-width, 100vw - 1rem))',
      maxHeight: 'fit-content',
      paddingBlock: '0.3125rem',
      paddingInline: 'smaller',
      overflow: 'visible',
      // Under forced colours the fill goes, and this is what sets it off.
      border: '1px solid transparent',
      borderRadius: 'small',
      backgroundColor: 'scheme.main',
      color: 'scheme.mainContrast',
      boxShadow: 'raised',
      fontSize: 'smaller',
      lineHeight: 'small',
      overflowWrap: 'break-word',
      animationDuration: 'small',
    },
  ],
  parts: { arrow: [arrowStyle, { scale: 0.8 }] },
  defaults: { color: 'neutral' },
})
