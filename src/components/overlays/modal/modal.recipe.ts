import { defineRecipe } from '../../../styling/recipe.js'
import { dialogBase, dialogParts } from '../dialog-frame.recipe.js'

export const modalRecipe = /* @__PURE__ */ defineRecipe({
  name: 'modal',
  base: [
    dialogBase,
    {
      '--tinct-modal-gap': { sm: 'var(--tinct-spacing-normal)', md: 'var(--tinct-spacing-giant)' },
      '--tinct-enter-opacity': 0,
      '--tinct-enter-from': '0 0.5rem',
      width: 'calc(100% - 2 * var(--tinct-modal-gap))',
      height: 'fit-content',
      maxHeight: 'calc(100% - 2 * var(--tinct-modal-gap))',
      margin: 'auto',
      borderRadius: 'large',
      '&:where([data-placement=top])': { marginTop: 'var(--tinct-modal-gap)' },
      '&:where([data-placement=bottom])': { marginBottom: 'var(--tinct-modal-gap)' },
      '&:where([data-placement=stretch])': { height: 'full' },
    },
  ],
  parts: dialogParts,
  sizes: {
    small: { maxWidth: 'small' },
    normal: { maxWidth: 'normal' },
    large: { maxWidth: 'large' },
    huge: { maxWidth: 'huge' },
    full: {
      '--tinct-modal-gap': '0px',
      maxWidth: 'full',
      height: 'full',
      border: 0,
      borderRadius: 0,
    },
  },
  defaults: { size: 'normal' },
})
