import { defineRecipe } from '../../../styling/recipe.js'
import {
  actionIcon,
  bareInput,
  frameBase,
  frameButton,
  frameEnd,
  frameFocus,
  frameSizes,
} from '../control-frame.js'

// A disabled frame has faded already.
const stepper = [
  frameButton,
  { margin: 0, '&:where([aria-disabled]:enabled)': { opacity: 'disabled' } },
] as const

export const numberFieldRecipe = /* @__PURE__ */ defineRecipe({
  name: 'numberField',
  base: [
    { position: 'relative', cursor: 'text' },
    frameBase,
    { '&:where(:has(> input:focus))': frameFocus },
  ],
  parts: {
    input: [bareInput, { fontVariantNumeric: 'tabular-nums' }],
    steppers: [frameEnd, { display: 'flex', flex: 'none' }],
    decrease: stepper,
    increase: stepper,
    actionIcon,
  },
  sizes: frameSizes,
  defaults: { size: 'normal', color: 'neutral' },
})
