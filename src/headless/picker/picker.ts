import { Signal } from '../../core/reactive/graph.js'
import { derived, type Readable, watch } from '../../core/reactive/readable.js'
import { activeScope, runInScope } from '../../core/reactive/scope.js'
import type { Message } from '../../core/validation/message.js'
import { type ChoiceStates, statesOf } from '../choice/choice-control.js'
import type { ItemList } from '../choice/items.js'
import type { Control } from '../field/control.js'
import { type Field, field } from '../field/field.js'
import { formInputs } from '../field/form-inputs.js'
import { Cursor, type Stop } from './cursor.js'
import type { Dropdown } from './dropdown.js'
import { sectionsOf } from './groups.js'
import { type OptionViews, optionViews } from './option-views.js'
import type { PickerOptions } from './options.js'
import type { PickerSelection } from './selection.js'

/** The wiring that a listbox and a combobox have in common. Pass its functions as `ref`. */
export interface Picker<T> extends ChoiceStates {
  /** The chosen items: one at most, unless it is `multiple`. */
  readonly selected: Readable<readonly T[]>
  /** Whether the panel shows. It never does while the control is read-only or disabled. */
  readonly isOpen: Readable<boolean>
  /** The messages to show now: its store's, and that a required value is missing. */
  readonly messages: Readable<readonly Message[]>
  /** Makes an element around the control its root, which gets the unseen inputs of a form. */
  readonly root: (element: HTMLElement) => void
  /** Makes an element the label. A `formControl` around the root does this and the next itself. */
  readonly label: (element: HTMLElement) => void
  /** Makes the element that shows `messages` a live region and the control's description. */
  readonly messageList: (element: HTMLElement) => void
  /** Makes a box around the control the one that the panel is placed by, and that takes clicks. */
  readonly anchor: (element: HTMLElement) => void
  /** Shows a view on the top layer while it is open. The view is built anew on each opening. */
  readonly panel: (view: () => HTMLElement) => void
  /** Makes the panel, or an element in it, the list. It may hold only options and groups. */
  readonly list: (element: HTMLElement) => void
  /** Shows a view for each option, and one around each group. Put the result in the list. */
  readonly options: OptionViews<T>
  /** Empties the value as the user does: with `onChange`, and not while read-only or disabled. */
  readonly clear: () => void
}

interface PickerParts<T> {
  readonly options: PickerOptions<T>
  readonly control: Control
  readonly list: ItemList<T>
  readonly selection: PickerSelection<T>
  readonly dropdown: Dropdown
  /** The items that have options now. */
  readonly shown: () => readonly T[]
  /** Rows after those of the items. */
  readonly extraStops?: () => readonly Stop[]
  /** Whether the user is typing, and so wants no option to be active yet. */
  readonly isSearching?: () => boolean
  readonly onChoose: (item: T) => void
  readonly onAnchorClick: () => void
  readonly onEscape: () => void
  readonly onAutofill?: (text: string) => void
}

/** Ties the parts of a listbox or a combobox together. */
export function picker<T>(parts: PickerParts<T>): {
  cursor: Cursor
  wiring: Omit<Picker<T>, 'clear'>
} {
  const { options, control, list, selection, dropdown, onAutofill } = parts
  const sections = derived(() => sectionsOf(parts.shown(), options.itemGroup))
  const stopOf = (item: T): Stop => ({
    key: list.keyOf(item),
    isDisabled: () => list.isDisabled(item),
    text: () => list.textOf(item),
    choose: () => parts.onChoose(item),
  })
  const cursor = new Cursor(
    derived(() => [
      ...sections.current.flatMap(({ items }) => items.map(stopOf)),
      ...(parts.extraStops?.() ?? []),
    ]),
  )

  watch(dropdown.isOpen, (isOpen) => {
    if (!isOpen) return
    if (selection.isEmpty() || parts.isSearching?.()) cursor.leave()
    else cursor.moveToKey(list.keyOf(selection.items.current[0]))
  })

  // A field of its own only on demand: it would take the control from a `formControl` around it.
  const rootElement = new Signal<HTMLElement | undefined>(undefined)
  const scope = activeScope
  let ownField: Field | undefined
  function withField(use: (wiring: Field) => void): void {
    watch(
      () => rootElement.get(),
      (root) => root && use((ownField ??= runInScope(scope, () => field(root)))),
    )
  }

  function root(element: HTMLElement): void {
    if (!element.contains(control.element ?? null)) {
      throw new Error(`The root of a ${list.component} must hold the element that takes the focus.`)
    }
    const { name, form, autocomplete } = options
    const values = selection.submitted
    element.append(...formInputs(control, { name, form, autocomplete, values, onAutofill }))
    rootElement.set(element)
  }

  return {
    cursor,
    wiring: {
      ...statesOf(control),
      root,
      selected: selection.items,
      isOpen: dropdown.isOpen,
      messages: control.messages,
      label: (element) => withField((wiring) => wiring.label(element)),
      messageList: (element) => withField((wiring) => wiring.messageList(element)),
      anchor: (element) => dropdown.attachAnchor(element, parts.onAnchorClick),
      panel: (view) => dropdown.showPanel(view, cursor, parts.onEscape),
      list(element) {
        dropdown.attachList(element, selection.multiple)
        cursor.attachList(element)
      },
      options: optionViews(sections, list, selection, cursor),
    },
  }
}
