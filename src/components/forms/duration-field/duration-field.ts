import { checkControl } from '../../../dom/check-props.js'
import { durationInput, type DurationInputOptions } from '../../../headless/dates/duration-input.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { spinField, type SpinFieldProps } from '../spin-field.js'
import { durationFieldRecipe } from './duration-field.recipe.js'

/** `class`, `css`, `style` and `data-*` go on the frame, and all other props on the input in it. */
export interface DurationFieldProps extends SpinFieldProps, DurationInputOptions {
  /**
   * 32, 40 or 48 pixels high, as the other controls are.
   * @default 'normal'
   */
  size?: SizeOf<typeof durationFieldRecipe>
}

/** A field for a length of time, typed as "1h 30m". Its value is a number of seconds, or `null`. */
export function durationField(props: DurationFieldProps = {}): HTMLDivElement {
  checkControl('durationField', props)
  const { size, onChange, min, max, step, largeStep, unit, largestUnit, ...rest } = props
  return spinField(durationFieldRecipe({ size }), rest, (control, input) =>
    durationInput(control, input, props),
  )
}
