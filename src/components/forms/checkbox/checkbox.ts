import { checkedArgs } from '../../../dom/check-props.js'
import type { ViewArgs } from '../../../dom/element.js'
import {
  type CheckboxOptions,
  checkbox as headlessCheckbox,
} from '../../../headless/choice/checkbox.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { type ToggleProps, toggleView } from '../choice/toggle-view.js'
import { checkboxMark } from './checkbox-mark.js'
import { checkboxRecipe } from './checkbox.recipe.js'

/** `class`, `css`, `style` and `data-*` go on the label, and all other props on the input in it. */
export interface CheckboxProps extends ToggleProps, CheckboxOptions {
  /**
   * A box of 14, 16 or 20 pixels, with the text size of the other controls.
   * @default 'normal'
   */
  size?: SizeOf<typeof checkboxRecipe>
}

/** A box to tick. Its children are its label. */
export function checkbox(...args: ViewArgs<CheckboxProps>): HTMLLabelElement {
  const [props, children] = checkedArgs('checkbox', args)
  return toggleView(headlessCheckbox(props), checkboxRecipe(props), checkboxMark, props, children)
}
