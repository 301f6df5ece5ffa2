import { defineRecipe } from '../../../styling/recipe.js'
import type { Style } from '../../../theme/style.js'
import { colorMotion, tint } from '../../shared/styles.js'
import { bareInput, frameBase, frameFocus, frameSizes } from '../control-frame.js'

const stepper: readonly Style[] = [
  colorMotion,
  {
    display: 'inline-flex',
    alignItems: 'center',
    justifyContent: 'center',
    width: 'max(24px, 2.15em)',
    height: 'max(24px, 2.15em)',
    margin: 0,
    padding: 0,
    border: 0,
    borderRadius: 'smaller',
    backgroundColor: 'transparent',
    color: 'fontMuted',
    font: 'inherit',
    cursor: 'pointer',
    touchAction: 'manipulation',
    WebkitUserSelect: 'none',
    userSelect: 'none',
    _hover: { color: 'font', backgroundColor: /* @__PURE__ */ tint(9) },
    _active: { backgroundColor: /* @__PURE__ */ tint(15) },
    _disabled: { opacity: 'disabled', cursor: 'not-allowed', _forcedColors: { color: 'GrayText' } },
  },
]

export const numberFieldRecipe = /* @__PURE__ */ defineRecipe({
  name: 'numberField',
  base: [
    { position: 'relative', cursor: 'text' },
    frameBase,
    { '&:where(:has(> input:focus))': frameFocus },
  ],
  parts: {
    input: [bareInput, { fontVariantNumeric: 'tabular-nums' }],
    steppers: { display: 'flex', flex: 'none', marginInlineEnd: '-0.6em' },
    decrease: stepper,
    increase: stepper,
    stepperIcon: { fontSize: '1.1em' },
  },
  sizes: frameSizes,
  defaults: { size: 'normal', color: 'neutral' },
})
