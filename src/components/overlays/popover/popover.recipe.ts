import { defineRecipe } from '../../../styling/recipe.js'
import { arrowStyle } from '../arrow.js'
import { floatingBase, raisedPanel } from '../panel.js'

export const popoverRecipe = /* @__PURE__ */ defineRecipe({
  name: 'popover',
  base: [
    floatingBase,
    raisedPanel,
    {
      display: 'flex',
      maxWidth: 'min(var(--tinct-popover-width), var(--tinct-room-width, 100vw - 1rem))',
      padding: 0,
      overflow: 'visible',
      borderRadius: 'large',
    },
  ],
  parts: {
    content: {
      flex: 1,
      minWidth: 0,
      padding: 'normal',
      borderRadius: 'inherit',
      overflow: 'auto',
      overflowWrap: 'break-word',
      overscrollBehavior: 'contain',
      outlineColor: 'focus',
    },
    title: {
      margin: 0,
      marginBottom: 'smaller',
      fontFamily: 'heading',
      fontSize: '1em',
      fontWeight: 'semiBold',
      lineHeight: 'small',
    },
    arrow: arrowStyle,
  },
  sizes: {
    small: {
      '--tinct-popover-width': 'var(--tinct-sizes-smaller)',
      parts: { content: { padding: 'small' } },
    },
    normal: { '--tinct-popover-width': 'var(--tinct-sizes-small)' },
    large: { '--tinct-popover-width': 'var(--tinct-sizes-normal)' },
  },
  defaults: { size: 'normal' },
})
