import { inject } from '../../core/reactive/context.js'
import { derived, type Readable } from '../../core/reactive/readable.js'
import { listFormat } from '../../i18n/intl.js'
import { localeKey } from '../../i18n/locale.js'
import type { ItemList } from '../choice/items.js'
import type { Control } from '../field/control.js'
import { type ControlValue, controlValue, type ValueProps } from '../field/value.js'
import { foldText } from '../list/fold.js'
import type { PickerValue } from './options.js'

type Value<T> = T | readonly T[] | null | undefined

/** The chosen items of a control, be its value one item or a list. */
export class PickerSelection<T> {
  readonly multiple: boolean
  readonly value: ControlValue<Value<T>>
  readonly items: Readable<readonly T[]>
  private readonly keys: Readable<ReadonlySet<unknown>>
  private readonly list: ItemList<T>
  private readonly control: Control
  private readonly locale = inject(localeKey)

  constructor(options: PickerValue<T>, list: ItemList<T>, control: Control) {
    this.multiple = options.multiple === true
    this.list = list
    this.control = control
    this.value = controlValue(options as ValueProps<Value<T>>, this.multiple ? [] : null)
    this.items = derived(() => {
      const value = this.value.current
      if (value === null || value === undefined) return []
      if (!this.multiple) return [value as T]
      if (Array.isArray(value)) return value as readonly T[]
      throw new TypeError(
        `A multiple ${list.component} needs an array as value, not ${typeof value}.`,
      )
    })
    this.keys = derived(() => new Set(this.items.current.map(list.keyOf)))
  }

  readonly isEmpty = (): boolean => this.items.current.length === 0

  readonly texts = (): string[] => this.items.current.map((item) => this.list.textOf(item))

  /** The labels as one text in the scope's language. */
  readonly summary = (): string =>
    listFormat(this.locale.current, { style: 'narrow' }).format(this.texts())

  /** What a form submits. */
  readonly submitted = (): string[] =>
    this.items.current.flatMap((item) => this.list.submitted(item) ?? [])

  has(item: T): boolean {
    const key = this.list.keyOf(item)
    return key === null ? this.isEmpty() : this.keys.current.has(key)
  }

  add(item: T): void {
    if (!this.has(item)) this.change([...this.items.current, item])
  }

  remove(item: T): void {
    const key = this.list.keyOf(item)
    this.change(this.items.current.filter((other) => !Object.is(this.list.keyOf(other), key)))
  }

  /** What a click on an item's option does. */
  pick(item: T): void {
    if (this.multiple && this.has(item)) this.remove(item)
    else this.add(item)
  }

  clear(): void {
    if (!this.isEmpty()) this.change([])
  }

  /** Takes a change by the user. A single value becomes the last of the items. */
  change(items: readonly T[]): void {
    if (this.control.editable()) this.value.change(this.multiple ? items : (items.at(-1) ?? null))
  }

  /** The item whose whole label a text is: best as written, or else whatever its case and accents. */
  labelled(text: string, among: readonly T[]): T | undefined {
    const folded = foldText(text)
    return (
      this.usable(among, (item) => this.list.textOf(item) === text) ??
      this.usable(among, (item) => foldText(this.list.textOf(item)) === folded)
    )
  }

  /** The item that the browser means by a text: it fills in labels and submitted values alike. */
  filledIn(text: string, among: readonly T[]): T | undefined {
    return (
      this.labelled(text, among) ?? this.usable(among, (item) => this.list.submitted(item) === text)
    )
  }

  private usable(among: readonly T[], fits: (item: T) => boolean): T | undefined {
    return among.find((item) => !this.list.isDisabled(item) && fits(item))
  }
}
