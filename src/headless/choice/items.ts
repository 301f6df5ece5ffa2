import { check } from '../../core/check.js'
import { aList } from '../../core/kinds.js'
import { derived, type Reactive, read } from '../../core/reactive/readable.js'

/** How a group gets its options from items of any type. */
export interface ChoiceItems<T> {
  /** One for each option. They may come and go: the value keeps an item that has gone. */
  items: Reactive<readonly T[]>
  /** An item's label. Objects need it. Default: the item as text. */
  itemFormat?: (item: T) => string
  /** Tells items apart, so that a copy of one counts as that item. Default: the item itself. */
  itemKey?: (item: T) => unknown
  /** Whether an item's option takes no input. */
  itemDisabled?: (item: T) => boolean | undefined
  /**
   * What a form submits for a chosen item, or `null` for nothing. Default: its key, or its label if
   * the key is an object.
   */
  itemValue?: (item: T) => string | null
}

function isObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null
}

/** The items of a group, with the defaults of all that can be said about them. */
export class ItemList<T> {
  /** Names the group in errors. */
  readonly component: string
  private readonly options: ChoiceItems<T>
  private readonly keys = derived(() => new Set(this.all().map(this.keyOf)))

  constructor(component: string, options: ChoiceItems<T>) {
    this.component = component
    this.options = options
  }

  readonly all = (): readonly T[] => {
    const items = read(this.options.items)
    check(this.component, 'items', items, aList)
    return items
  }

  /** No value has the key `null`, as has an item that stands for none. */
  readonly keyOf = (item: T | null | undefined): unknown => {
    if (item === null || item === undefined) return null
    return this.options.itemKey ? this.options.itemKey(item) : item
  }

  /** Whether an item has an option now. */
  readonly has = (item: T): boolean => this.keys.current.has(this.keyOf(item))

  textOf(item: T): string {
    if (this.options.itemFormat) return this.options.itemFormat(item)
    if (!isObject(item)) return String(item)
    throw new TypeError(`${this.component} needs an itemFormat for items that are objects.`)
  }

  isDisabled(item: T): boolean {
    return Boolean(this.options.itemDisabled?.(item))
  }

  /** What a form submits for an item. */
  submitted(item: T): string | null {
    if (this.options.itemValue) return this.options.itemValue(item)
    const key = this.keyOf(item)
    if (key === null) return null
    return isObject(key) ? this.textOf(item) : (key as { toString(): string }).toString()
  }
}
