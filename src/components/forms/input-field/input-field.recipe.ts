import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { bareInput, frameBase, frameFocus, frameSizes } from '../control-frame.js'

const affix: Style = {
  display: 'inline-flex',
  flex: 'none',
  alignItems: 'center',
  color: 'fontMuted',
  whiteSpace: 'nowrap',
}

export const inputFieldRecipe = /* @__PURE__ */ defineRecipe({
  name: 'inputField',
  base: [{ cursor: 'text' }, frameBase, { '&:where(:has(> input:focus))': frameFocus }],
  parts: { input: bareInput, prefix: affix, suffix: affix },
  sizes: frameSizes,
  defaults: { size: 'normal' },
})
