import { defineRecipe } from '../../../styling/recipe.js'
import {
  actionIcon,
  bareInput,
  frameAffix,
  frameBase,
  frameButton,
  frameEnd,
  frameFocus,
  frameSizes,
} from '../control-frame.js'

const action = [frameButton, { '&:where(:last-child)': frameEnd }]

export const inputFieldRecipe = /* @__PURE__ */ defineRecipe({
  name: 'inputField',
  base: [{ cursor: 'text' }, frameBase, { '&:where(:has(> input:focus))': frameFocus }],
  parts: {
    // The kit's buttons stand in for those that some browsers add.
    input: [
      bareInput,
      {
        '&::-webkit-search-cancel-button': { display: 'none' },
        '&::-ms-reveal': { display: 'none' },
        // Addresses and telephone numbers run left to right in every language.
        ':where(:dir(rtl)) > &:where([type=email], [type=url], [type=tel])': {
          textAlign: 'right',
          '&:where(:not(:placeholder-shown))': { direction: 'ltr' },
        },
      },
    ],
    prefix: frameAffix,
    suffix: frameAffix,
    clear: action,
    reveal: action,
    actionIcon,
  },
  sizes: frameSizes,
  defaults: { size: 'normal', color: 'neutral' },
})
