import { checkControl } from '../../../dom/check-props.js'
import { timeInput, type TimeInputOptions } from '../../../headless/dates/time-input.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { spinField, type SpinFieldProps } from '../spin-field.js'
import { timeFieldRecipe } from './time-field.recipe.js'

/** `class`, `css`, `style` and `data-*` go on the frame, and all other props on the input in it. */
export interface TimeFieldProps extends SpinFieldProps, TimeInputOptions {
  /**
   * 32, 40 or 48 pixels high, as the other controls are.
   * @default 'normal'
   */
  size?: SizeOf<typeof timeFieldRecipe>
}

/** A field for a time of day. Its value is ISO text such as `'14:30'`, or `null`. */
export function timeField(props: TimeFieldProps = {}): HTMLDivElement {
  checkControl('timeField', props)
  const { size, onChange, min, max, step, seconds, hourCycle, ...rest } = props
  return spinField(timeFieldRecipe({ size }), rest, (control, input) =>
    timeInput(control, input, props),
  )
}
