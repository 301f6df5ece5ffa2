import { type Readable, readableOf, watch } from '../../core/reactive/readable.js'
import type { Child } from '../../dom/children.js'
import type { Attribute } from '../../dom/props.js'
import { renderEach } from '../../dom/regions/render-each.js'
import type { Control, ControlStates } from '../field/control.js'
import type { FormEntryProps } from '../field/form-inputs.js'
import type { ChoiceStates } from './choice-control.js'
import { type Choice, choice, type ChoiceBinding } from './choice.js'
import type { ChoiceItems, ItemList } from './items.js'

/** What the options of a checkbox group and a radio group have in common. */
export interface ChoiceGroupOptions<T> extends ChoiceItems<T>, ControlStates, FormEntryProps {
  /** The DOM id of the group. */
  id?: Attribute<string>
}

/** The wiring of one option of a group. */
export interface ChoiceOption<T> extends Choice {
  /** Its item, which a newer one with the same key replaces. */
  readonly item: Readable<T>
  /** Its label, from `itemFormat`. */
  readonly text: () => string
}

/** The wiring of a group of checkboxes or radios. */
export interface ChoiceGroup<T, Value> extends ChoiceStates {
  /** What is chosen, which may include items that have no option now. */
  readonly value: Readable<Value>
  /** Makes an element the group: it gets its role, and the unseen inputs that a form needs. */
  readonly root: (element: HTMLElement) => void
  /** Shows a view for each item, or `empty` while there is none. Put the result in the root. */
  readonly options: (view: (option: ChoiceOption<T>) => Child, empty?: () => Child) => Child
}

type OptionBinding = Omit<ChoiceBinding, 'disabled' | 'editable'>

/** Makes a group's `options`. `bind` says what its kind of input does for an item. */
export function optionsOf<T>(
  list: ItemList<T>,
  control: Control,
  bind: (item: Readable<T>) => OptionBinding,
): ChoiceGroup<T, unknown>['options'] {
  function optionOf(item: Readable<T>): ChoiceOption<T> {
    const binding = bind(item)
    const disabled = (): boolean => control.disabled() || list.isDisabled(item.current)
    const wiring = choice({
      ...binding,
      disabled,
      editable: control.editable,
      setUp(input) {
        watch(disabled, (is) => (input.disabled = is))
        binding.setUp(input)
      },
    })
    return { ...wiring, item, text: () => list.textOf(item.current) }
  }

  return (view, empty) =>
    renderEach(list.all, { key: list.keyOf, empty }, (row) =>
      view(optionOf(readableOf(() => row.current))),
    )
}
