import { defineRecipe } from '../../../styling/recipe.js'
import { floatingBase, listGroupLabel, raisedPanel } from '../panel.js'

export const menuRecipe = /* @__PURE__ */ defineRecipe({
  name: 'menu',
  base: [
    floatingBase,
    raisedPanel,
    {
      minWidth: 'min(12rem, var(--tinct-room-width, 12rem))',
      maxWidth: 'min(22rem, var(--tinct-room-width, 100vw - 1rem))',
      padding: 'tiny',
      overflowY: 'auto',
      scrollbarWidth: 'thin',
    },
  ],
  parts: {
    group: {},
    groupLabel: listGroupLabel,
    divider: {
      marginBlock: 'tiny',
      marginInline: '-tiny',
      borderTop: '1px solid',
      borderTopColor: 'border',
    },
  },
})
