import { batch, Signal } from '../../core/reactive/graph.js'
import { derived, type Reactive, read, watch } from '../../core/reactive/readable.js'
import { ItemList } from '../choice/items.js'
import { Control } from '../field/control.js'
import { type Announcements, pickerAnnouncements } from './announcements.js'
import type { ComboboxOptions } from './combobox-options.js'
import { Dropdown } from './dropdown.js'
import type { PickerValue } from './options.js'
import { type Search, search } from './search.js'
import { PickerSelection } from './selection.js'
import { needleOf } from '../list/text-block.js'
import { TypedText } from './typed-text.js'

/** How the text, the search and the value of a combobox act on each other. */
export class ComboboxState<T> {
  readonly control: Control
  readonly list: ItemList<T>
  readonly selection: PickerSelection<T>
  readonly dropdown: Dropdown
  readonly text: TypedText<T>
  readonly search: Search<T>
  readonly announcements: Announcements
  readonly isFocused = new Signal(false)
  private readonly options: ComboboxOptions<T>

  constructor(options: ComboboxOptions<T> & PickerValue<T>) {
    this.options = options
    this.control = new Control(options)
    // The search asks the list for its items only if they are no loader.
    const items = options.items as Reactive<readonly T[]>
    this.list = new ItemList('combobox', { ...options, items })
    this.selection = new PickerSelection(options, this.list, this.control)
    this.dropdown = new Dropdown(options, this.control)
    this.text = new TypedText(this.selection)

    const { text, dropdown } = this
    const query = derived(() =>
      dropdown.isOpen.current || text.isFilledIn.get() ? text.query() : undefined,
    )
    this.search = search(options, this.list, query, () => this.isFocused.get())
    this.announcements = pickerAnnouncements(this.search.results, dropdown.isOpen)
    watch(
      () => this.isSettled() && [this.search.results.current, text.isFilledIn.get()],
      (isSettled) => isSettled && this.onSettled(),
    )
  }

  /** The listed item whose whole label has been typed, or that the browser has filled in. */
  match(): T | undefined {
    const { selection, text } = this
    const query = text.query()
    const { items } = this.search.results.current
    if (!query) return undefined
    return text.isFilledIn.value
      ? selection.filledIn(query, items)
      : selection.labelled(query, items)
  }

  /** The typed text, if a finished search has shown that it is no item's label. */
  readonly newText = (): string => {
    const { status, query, items } = this.search.results.current
    if (status !== 'ready' || query !== this.text.query()) return ''
    const labels = [...items.map((item) => this.list.textOf(item)), ...this.selection.texts()]
    return labels.map(needleOf).includes(needleOf(query)) ? '' : query
  }

  /** Does what a click on an item's option does. */
  readonly choose = (item: T): void => {
    const { selection } = this
    batch(() => {
      if (!selection.multiple) this.dropdown.close()
      this.text.restore()
      selection.pick(item)
    })
    if (selection.multiple)
      this.announcements.sayChanged(this.list.textOf(item), selection.has(item))
  }

  /** Chooses an item, and unlike a click never takes it out. */
  add(item: T): void {
    if (this.selection.multiple && this.selection.has(item)) this.text.restore()
    else this.choose(item)
  }

  readonly remove = (item: T): void => {
    if (!this.control.editable()) return
    this.selection.remove(item)
    this.announcements.sayChanged(this.list.textOf(item), false)
  }

  readonly clear = (): void =>
    batch(() => {
      this.text.restore()
      this.selection.clear()
    })

  /** Closes the list and shows the value again. */
  readonly cancel = (): void =>
    batch(() => {
      this.dropdown.close()
      this.text.restore()
    })

  /** Like `cancel`, but first takes a text that says enough by itself. */
  readonly finish = (): void =>
    batch(() => {
      const { selection, text, options } = this
      const isEmptied = text.isTyped() && text.query() === '' && !selection.multiple
      const match = selection.multiple && this.selectsMatches() ? this.match() : undefined
      if (isEmptied && (read(options.clearable) ?? true)) selection.clear()
      if (match !== undefined) selection.add(match)
      this.cancel()
    })

  /** Whether the typed text is the label of the single value. Other items may have it too. */
  showsValue(): boolean {
    const [label] = this.selection.texts()
    const isSame = label !== undefined && needleOf(label) === needleOf(this.text.query())
    return !this.selection.multiple && isSame
  }

  private selectsMatches(): boolean {
    return read(this.options.selectionStrategy) === 'autoSelectMatch'
  }

  /** Whether the results are those of what has been typed. */
  private isSettled(): boolean {
    const { text } = this
    const { status, query } = this.search.results.current
    return (
      text.isTyped() && !text.isComposing.get() && status !== 'loading' && query === text.query()
    )
  }

  private onSettled(): void {
    const { selection, text } = this
    const isFilledIn = text.isFilledIn.value
    if (!isFilledIn && (selection.multiple || !this.selectsMatches())) return
    const match = this.showsValue() ? undefined : this.match()
    batch(() => {
      if (match !== undefined) selection.add(match)
      if (isFilledIn) this.finish()
    })
  }
}
