import type { Reactive, Readable } from '../../core/reactive/readable.js'
import type { Child } from '../../dom/children.js'
import type { PickerOptions } from './options.js'
import type { Picker } from './picker.js'
import type { SearchOptions, SearchResults } from './search-options.js'

/** The options of a combobox, beside its value. */
export interface ComboboxOptions<T> extends PickerOptions<T>, SearchOptions<T> {
  /**
   * Whether the list opens on focus, or only on typing, an arrow key or its button.
   * @default 'eagerly'
   */
  openDropdown?: Reactive<'eagerly' | 'lazily' | undefined>
  /**
   * With `autoSelectMatch`, typing an item's whole label chooses it. A multiple one waits until it
   * is left, as the text may go on.
   * @default 'manual'
   */
  selectionStrategy?: Reactive<'manual' | 'autoSelectMatch' | undefined>
  /**
   * Whether the user can empty it again: by a button, or by deleting the text and leaving.
   * @default true
   */
  clearable?: Reactive<boolean | undefined>
  /** Offers to add a text that is no item's label, and makes its item. `undefined` declines. */
  createItem?: (text: string) => NoInfer<T> | undefined | PromiseLike<NoInfer<T> | undefined>
}

/** The wiring of the option that adds the typed text. */
export interface CreateOption {
  /** Makes an element the option. It gets `data-active`. */
  readonly element: (element: HTMLElement) => void
  /** What has been typed. */
  readonly text: () => string
  /** Whether Enter would choose it. */
  readonly active: () => boolean
}

/** The wiring of one chosen item of a multiple combobox. */
export interface ComboboxTag<T> {
  /** Makes an element the tag, which the arrow keys focus and Backspace removes. */
  readonly element: (element: HTMLElement) => void
  /** Its item, which a newer one with the same key replaces. */
  readonly item: Readable<T>
  /** Its label, from `itemFormat`. */
  readonly text: () => string
  /** Takes its item out of the value. */
  readonly remove: () => void
}

/** The wiring of a combobox. */
export interface Combobox<T> extends Picker<T> {
  /** Makes an input the one that is typed in. */
  readonly input: (element: HTMLInputElement) => void
  /** Makes a button open and close the list. It is no stop for Tab. */
  readonly toggle: (element: HTMLButtonElement) => void
  /** What the input shows. */
  readonly text: Readable<string>
  /** The latest search: its query, its items, whether they were cut, and its status. */
  readonly results: Readable<SearchResults<T>>
  /** Whether items are loading, or `createItem` is at work. */
  readonly busy: () => boolean
  /** Runs a search again that has failed. */
  readonly retry: () => void
  /** Whether `createItem` can add the typed text. */
  readonly canCreate: () => boolean
  /** Shows a view while `canCreate` holds. Put it last in the list. */
  readonly createOption: (view: (option: CreateOption) => Child) => Child
  /** Makes an element before the input the list of tags. */
  readonly tagList: (element: HTMLElement) => void
  /** Shows one element for each chosen item. Put the result in the list of tags. */
  readonly tags: (view: (tag: ComboboxTag<T>) => Child) => Child
}
