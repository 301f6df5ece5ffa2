import { defineRecipe } from '../../../styling/recipe.js'
import { dialogBase, dialogParts } from '../dialog-frame.recipe.js'

export const drawerRecipe = /* @__PURE__ */ defineRecipe({
  name: 'drawer',
  base: [
    dialogBase,
    {
      '--tinct-enter-opacity': 1,
      '--tinct-towards-end': 1,
      // A strip of the page stays in view, to tap on and to tell where one is.
      '--tinct-drawer-extent':
        'min(var(--tinct-drawer-size), 100% - var(--tinct-drawer-strip, 2.5rem))',
      margin: 0,
      maxWidth: 'full',
      maxHeight: 'full',
      borderWidth: 0,
      animationDuration: 'large',
      _rtl: { '--tinct-towards-end': -1 },
      '&:where([data-edge=start], [data-edge=end])': {
        width: 'var(--tinct-drawer-extent)',
        height: 'full',
      },
      '&:where([data-edge=top], [data-edge=bottom])': {
        width: 'full',
        height: 'var(--tinct-drawer-extent)',
      },
      '&:where([data-edge=start])': {
        '--tinct-enter-from': 'calc(-100% * var(--tinct-towards-end)) 0',
        marginInlineEnd: 'auto',
        borderInlineEndWidth: 'normal',
      },
      '&:where([data-edge=end])': {
        '--tinct-enter-from': 'calc(100% * var(--tinct-towards-end)) 0',
        marginInlineStart: 'auto',
        borderInlineStartWidth: 'normal',
      },
      '&:where([data-edge=top])': {
        '--tinct-enter-from': '0 -100%',
        marginBottom: 'auto',
        borderBottomWidth: 'normal',
      },
      '&:where([data-edge=bottom])': {
        '--tinct-enter-from': '0 100%',
        marginTop: 'auto',
        borderTopWidth: 'normal',
      },
    },
  ],
  parts: dialogParts,
  sizes: {
    small: { '--tinct-drawer-size': 'var(--tinct-sizes-smaller)' },
    normal: { '--tinct-drawer-size': 'var(--tinct-sizes-small)' },
    large: { '--tinct-drawer-size': 'var(--tinct-sizes-large)' },
    full: { '--tinct-drawer-size': '100%', '--tinct-drawer-strip': '0px' },
  },
  defaults: { size: 'normal' },
})
