import { aList, reactive } from '../../../core/kinds.js'
import { checkControl } from '../../../dom/check-props.js'
import { anOrientation } from '../../../dom/kinds.js'
import {
  type CheckboxGroupOptions,
  checkboxGroup as headlessCheckboxGroup,
} from '../../../headless/choice/checkbox-group.js'
import type { SizeOf, VariantOf } from '../../../styling/recipe.js'
import { checkboxMark } from '../checkbox/checkbox-mark.js'
import { groupView, type GroupViewProps } from '../choice/group-view.js'
import { checkboxGroupRecipe } from './checkbox-group.recipe.js'

/** The props of a group of checkboxes for items of type `T`. */
export interface CheckboxGroupProps<T = unknown>
  extends GroupViewProps<T>, CheckboxGroupOptions<T> {
  /**
   * `card` puts each option in a box, all of which can be clicked.
   * @default 'plain'
   */
  variant?: VariantOf<typeof checkboxGroupRecipe>
  /**
   * The size of the boxes and their texts.
   * @default 'normal'
   */
  size?: SizeOf<typeof checkboxGroupRecipe>
}

/** Chooses any number of items. If it is required, it needs at least one. */
export function checkboxGroup<T>(props: CheckboxGroupProps<T>): HTMLDivElement {
  checkControl('checkboxGroup', props, { items: reactive(aList) }, { orientation: anOrientation })
  return groupView(headlessCheckboxGroup(props), checkboxGroupRecipe(props), checkboxMark, props)
}
