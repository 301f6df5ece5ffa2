import { aNumber, reactive } from '../../../core/kinds.js'
import { checkControl } from '../../../dom/check-props.js'
import { spinButton, type SpinButtonOptions } from '../../../headless/entry/spin-button.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { spinField, type SpinFieldProps } from '../spin-field.js'
import { numberFieldRecipe } from './number-field.recipe.js'

/** `class`, `css`, `style` and `data-*` go on the frame, and all other props on the input in it. */
export interface NumberFieldProps extends SpinFieldProps, SpinButtonOptions {
  /**
   * 32, 40 or 48 pixels high, as the other controls are.
   * @default 'normal'
   */
  size?: SizeOf<typeof numberFieldRecipe>
}

/** A field for a number in the user's locale. Its value is `null` while it holds none. */
export function numberField(props: NumberFieldProps = {}): HTMLDivElement {
  checkControl('numberField', props, {}, { value: reactive(aNumber) })
  const { size, onChange, min, max, step, largeStep, formatOptions, ...rest } = props
  return spinField(numberFieldRecipe({ size }), rest, (control, input) =>
    spinButton(control, input, props),
  )
}
