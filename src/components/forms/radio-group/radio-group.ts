import { aList, reactive } from '../../../core/kinds.js'
import { checkControl } from '../../../dom/check-props.js'
import { anOrientation } from '../../../dom/kinds.js'
import {
  type RadioGroupOptions,
  radioGroup as headlessRadioGroup,
} from '../../../headless/choice/radio-group.js'
import type { SizeOf, VariantOf } from '../../../styling/recipe.js'
import { plainMark } from '../choice/choice-row.js'
import { groupView, type GroupViewProps } from '../choice/group-view.js'
import { radioGroupRecipe } from './radio-group.recipe.js'

/** The props of a group of radios for items of type `T`. */
export interface RadioGroupProps<T = unknown> extends GroupViewProps<T>, RadioGroupOptions<T> {
  /**
   * `card` puts each option in a box, all of which can be clicked.
   * @default 'plain'
   */
  variant?: VariantOf<typeof radioGroupRecipe>
  /**
   * The size of the radios and their texts.
   * @default 'normal'
   */
  size?: SizeOf<typeof radioGroupRecipe>
}

/** Chooses one of a few items. */
export function radioGroup<T>(props: RadioGroupProps<T>): HTMLDivElement {
  checkControl('radioGroup', props, { items: reactive(aList) }, { orientation: anOrientation })
  return groupView(headlessRadioGroup(props), radioGroupRecipe(props), plainMark, props)
}
