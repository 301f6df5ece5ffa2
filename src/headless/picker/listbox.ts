import { aList, reactive } from '../../core/kinds.js'
import { batch } from '../../core/reactive/graph.js'
import { type Reactive, read, watch } from '../../core/reactive/readable.js'
import { checkControl } from '../../dom/check-props.js'
import { listen } from '../../dom/events.js'
import { ItemList } from '../choice/items.js'
import { Control } from '../field/control.js'
import { Dropdown } from './dropdown.js'
import { listboxKeys } from './listbox-keys.js'
import type { MultipleValue, PickerOptions, PickerValue, SingleValue } from './options.js'
import { type Picker, picker } from './picker.js'
import { PickerSelection } from './selection.js'

/** The options of a listbox, beside its value. */
export interface ListboxOptions<T> extends PickerOptions<T> {
  /** One for each option. They may come and go: the value keeps an item that has gone. */
  items: Reactive<readonly T[]>
  /**
   * Whether the user can empty it again, by a button or with Delete or Backspace.
   * @default false
   */
  clearable?: Reactive<boolean | undefined>
}

/** The wiring of a listbox. */
export interface Listbox<T> extends Picker<T> {
  /** Makes an element the one that shows the value, takes the focus and opens the list. */
  readonly trigger: (element: HTMLElement) => void
  /** The labels of the chosen items, as one text in the user's language. */
  readonly text: () => string
}

/** `listbox` under the name of the component that is built on it. */
export function namedListbox<T>(
  component: string,
  options: ListboxOptions<T> & PickerValue<T>,
): Listbox<T> {
  const control = new Control(options)
  const list = new ItemList(component, options)
  const selection = new PickerSelection(options, list, control)
  const dropdown = new Dropdown(options, control)
  const toggle = (): void => (dropdown.isOpen.current ? dropdown.close() : dropdown.open())

  const { cursor, wiring } = picker({
    options,
    control,
    list,
    selection,
    dropdown,
    shown: list.all,
    onAnchorClick: toggle,
    onEscape: dropdown.close,
    onChoose: (item) =>
      batch(() => {
        if (!selection.multiple) dropdown.close()
        selection.pick(item)
      }),
    onAutofill(text) {
      const item = selection.filledIn(text, list.all())
      if (item !== undefined) selection.add(item)
    },
  })

  function trigger(element: HTMLElement): void {
    dropdown.attachControl(element, cursor, dropdown.close)
    if (element instanceof HTMLButtonElement) element.type = 'button'
    control.attach(element, { value: selection.value, isEmpty: selection.isEmpty })
    watch(control.disabled, (disabled) => {
      if (disabled) element.removeAttribute('tabindex')
      else element.tabIndex = 0
    })
    const onKeyDown = listboxKeys(dropdown, cursor, {
      multiple: selection.multiple,
      onDelete: () => read(options.clearable) && selection.clear(),
    })
    listen(element, 'keydown', (event) => control.editable() && onKeyDown(event))
    // Firefox clicks a button when Space is let go, even if its keydown was handled.
    listen(element, 'keyup', (event) => event.key === ' ' && event.preventDefault())
    listen(element, 'click', () => {
      control.focus() // Safari does not focus a button that is clicked.
      toggle()
    })
  }

  return { ...wiring, trigger, text: selection.summary, clear: () => selection.clear() }
}

/**
 * A select with no looks: a trigger that opens a list of options.
 *
 * @example
 * const box = listbox({ items: ['Tea', 'Coffee'], value: drink })
 * box.panel(() => h.ul({ ref: box.list }, box.options((o) => h.li({ ref: o.element }, o.text))))
 * h.div({ ref: box.root }, h.span({ ref: box.label }, 'Drink'), h.div({ ref: box.trigger }, drink))
 */
export function listbox<T>(options: ListboxOptions<T> & SingleValue<T>): Listbox<T>
/** A select with no looks, for any number of items. */
export function listbox<T>(options: ListboxOptions<T> & MultipleValue<T>): Listbox<T>
export function listbox<T>(options: ListboxOptions<T> & PickerValue<T>): Listbox<T> {
  checkControl('listbox', options, { items: reactive(aList) })
  return namedListbox('listbox', options)
}
