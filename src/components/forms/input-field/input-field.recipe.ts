import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { colorMotion, focusRing, tint } from '../../shared/styles.js'
import { bareInput, frameBase, frameFocus, frameSizes } from '../control-frame.js'

const affix: Style = {
  display: 'inline-flex',
  flex: 'none',
  alignItems: 'center',
  color: 'fontMuted',
  whiteSpace: 'nowrap',
}

const action: readonly Style[] = [
  colorMotion,
  affix,
  {
    justifyContent: 'center',
    width: 'max(24px, 2em)',
    height: 'max(24px, 2em)',
    marginBlock: 0,
    marginInline: '-tiny',
    padding: 0,
    border: 0,
    borderRadius: 'small',
    backgroundColor: 'transparent',
    font: 'inherit',
    cursor: 'pointer',
    touchAction: 'manipulation',
    _hover: { color: 'font', backgroundColor: /* @__PURE__ */ tint(9) },
    _active: { backgroundColor: /* @__PURE__ */ tint(15) },
    _focusVisible: focusRing,
    _disabled: { cursor: 'not-allowed' },
    '&:where(:last-child)': { marginInlineEnd: '-0.45em' },
  },
]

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
      },
    ],
    prefix: affix,
    suffix: affix,
    clear: action,
    reveal: action,
    actionIcon: { fontSize: '1.15em' },
  },
  sizes: frameSizes,
  defaults: { size: 'normal', color: 'neutral' },
})
