import type { Reactive } from '../../core/reactive/readable.js'
import type { Attribute } from '../../dom/props.js'
import type { ChoiceItems } from '../choice/items.js'
import type { ControlStates } from '../field/control.js'
import type { FormEntryProps } from '../field/form-inputs.js'
import type { OpenProps } from '../layers/open-state.js'
import type { PositionOptions } from '../layers/position.js'

/** What can be said about the items of a list of options. */
interface PickerItems<T> extends Omit<ChoiceItems<T>, 'items'> {
  /** The heading of an item's group, if it has one. Groups come in the order of their first items. */
  itemGroup?: (item: T) => string | undefined
}

/** The value of a control that holds one item. */
export interface SingleValue<T> {
  /**
   * Whether several items can be chosen. The value is then a list.
   * @default false
   */
  multiple?: false
  /** The chosen item or `null`. A store is bound both ways, and a plain item is the first value. */
  value?: Reactive<T | null | undefined>
  /** Called with each change that the user makes, and with no other. */
  onChange?: (value: T | null) => unknown
}

/** The value of a control that holds any number of items. */
export interface MultipleValue<T> {
  /** Whether several items can be chosen. The value is then a list. */
  multiple: true
  /** The chosen items. A store is bound both ways, and a plain list is the first value. */
  value?: Reactive<readonly T[]>
  /** Called with each change that the user makes, and with no other. */
  onChange?: (value: T[]) => unknown
}

/** The value of a control that may be `multiple`. */
export type PickerValue<T> = SingleValue<T> | MultipleValue<T>

/** What a listbox and a combobox have in common. */
export interface PickerOptions<T> extends PickerItems<T>, ControlStates, FormEntryProps, OpenProps {
  /** The DOM id of the element that takes the focus. */
  id?: Attribute<string>
  /** What the browser may fill in, such as `country-name`. It picks the item that matches. */
  autocomplete?: Attribute<AutoFill>
  /**
   * Where the list opens, if there is room.
   * @default 'bottom-start'
   */
  placement?: PositionOptions['placement']
}
