import { effect } from '../../core/reactive/effect.js'
import type { Readable } from '../../core/reactive/readable.js'
import { uniqueId } from '../../core/store/store-of.js'
import type { Child } from '../../dom/children.js'
import type { ItemList } from '../choice/items.js'
import type { Cursor } from './cursor.js'
import { renderSections, type Section } from './groups.js'
import type { PickerSelection } from './selection.js'

/** The wiring of one option. */
export interface PickerOption<T> {
  /** Makes an element the option. It gets `aria-selected`, `aria-disabled` and `data-active`. */
  readonly element: (element: HTMLElement) => void
  /** Its item, which a newer one with the same key replaces. */
  readonly item: Readable<T>
  /** Its label, from `itemFormat`. */
  readonly text: () => string
  /** Whether Enter would choose it. */
  readonly active: () => boolean
  /** Whether its item is in the value. */
  readonly selected: () => boolean
  /** Whether `itemDisabled` rules its item out. */
  readonly disabled: () => boolean
}

/** The wiring of a group of options. */
export interface PickerGroup {
  /** Makes an element the group. */
  readonly element: (element: HTMLElement) => void
  /** Makes an element in it the heading. */
  readonly label: (element: HTMLElement) => void
  /** Its heading, from `itemGroup`. */
  readonly text: string
  /** Its options. Put them in the group's element. */
  readonly options: Child
}

/** Shows a view for each option, and one around those of each group. */
export type OptionViews<T> = (
  view: (option: PickerOption<T>) => Child,
  groupView?: (group: PickerGroup) => Child,
) => Child

/** The wiring of the group that holds some options. */
export function groupOf(text: string, options: Child): PickerGroup {
  const labelId = uniqueId('group')
  return {
    text,
    options,
    element(element) {
      element.role = 'group'
      element.setAttribute('aria-labelledby', labelId)
    },
    label(element) {
      element.role = 'presentation'
      element.id = labelId
    },
  }
}

/** Makes the `options` of a listbox or a combobox. */
export function optionViews<T>(
  sections: Readable<readonly Section<T>[]>,
  list: ItemList<T>,
  selection: PickerSelection<T>,
  cursor: Cursor,
): OptionViews<T> {
  function optionOf(item: Readable<T>): PickerOption<T> {
    const key = list.keyOf(item.current)
    const selected = (): boolean => selection.has(item.current)
    const disabled = (): boolean => list.isDisabled(item.current)
    return {
      item,
      selected,
      disabled,
      text: () => list.textOf(item.current),
      active: () => cursor.isAt(key),
      element(element) {
        cursor.attach(element, key)
        effect(() => {
          element.ariaSelected = String(selected())
          element.ariaDisabled = disabled() ? 'true' : null
        })
      },
    }
  }

  return (view, groupView) =>
    renderSections(
      sections,
      list.keyOf,
      (item) => view(optionOf(item)),
      (heading, options) => (groupView ? groupView(groupOf(heading, options)) : options),
    )
}
