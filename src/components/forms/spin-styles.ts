import type { Style } from '../../theme/style.js'
import { actionIcon, bareInput, frameButton, frameEnd } from './control-frame.js'

// A disabled frame has faded already.
const stepper = [
  frameButton,
  { margin: 0, '&:where([aria-disabled]:enabled)': { opacity: 'disabled' } },
] as const

const input: readonly Style[] = [bareInput, { fontVariantNumeric: 'tabular-nums' }]
const steppers: readonly Style[] = [frameEnd, { display: 'flex', flex: 'none' }]

/** The parts of the fields for a number, a time and a duration. */
export const spinParts = { input, steppers, decrease: stepper, increase: stepper, actionIcon }
