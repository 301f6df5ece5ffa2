import { Signal } from '../reactive/graph.js'
import { observer, untracked } from '../reactive/tracking.js'
import { type Reactive, read, type Readable, readableOf } from '../reactive/readable.js'
import { BaseStore } from './base-store.js'
import { nextDifference } from './difference.js'
import { childPath } from './path.js'
import { createRoot, type Root } from './root.js'
import { isStore, uniqueId } from './store-of.js'
import type { Store } from './types.js'

/** The store of one element of a keyed list. Once removed, it keeps its value and ignores writes. */
export interface Row<T> extends Store<T> {
  /** Where the element is in the list now. */
  readonly index: Readable<number>
  /** Takes the element out of the list. */
  remove(): void
}

/**
 * A row holds a copy of its element, which the list pushes to it. Were each row to watch the list,
 * as a sub store does, a change of one element would wake all rows.
 */
export class RowStore<T, View> extends BaseStore<T> implements Row<T> {
  readonly key: unknown
  readonly value: Signal<T>
  /** Whatever shows the row. */
  view: View | undefined
  position: number
  private leftPosition = -1
  /** The number of the latest update that found this row in a changed slot. */
  foundIn = 0
  private readonly list: KeyedRows<T, View>
  private watchedPosition: Signal<number> | undefined

  constructor(list: KeyedRows<T, View>, key: unknown, element: T, position: number) {
    super()
    this.list = list
    this.key = key
    this.value = new Signal(element)
    this.position = position
  }

  get root(): Root {
    return this.list.root
  }

  get id(): string {
    return childPath(this.list.id, this.key)
  }

  get path(): string {
    return childPath(this.list.store?.path ?? '', this.index.current)
  }

  get index(): Readable<number> {
    const position = (this.watchedPosition ??= new Signal(this.position))
    return readableOf(() => position.get())
  }

  protected get(): T {
    if (observer || !this.list.isBehind()) return this.value.get()
    const elements = read(this.list.source)
    const index = this.list.locate(this, elements)
    return index < 0 ? this.value.value : (elements[index] as T)
  }

  set(element: T): void {
    this.list.edit(this, (elements, index) =>
      Object.is(elements[index], element) ? elements : elements.with(index, element),
    )
  }

  remove(): void {
    this.list.edit(this, (elements, index) => elements.toSpliced(index, 1))
  }

  /** Where the row was before the latest update. */
  previousPosition(): number {
    return this.foundIn === this.list.updates ? this.leftPosition : this.position
  }

  place(element: T, position: number): void {
    this.value.set(element)
    this.leftPosition = this.position
    this.position = position
    this.watchedPosition?.set(position)
  }
}

/** Matches the elements of a list to rows by key, in time that grows with what has changed. */
export class KeyedRows<T, View> {
  readonly source: Reactive<readonly T[]>
  readonly store: BaseStore<readonly T[]> | undefined
  readonly root: Root
  readonly id: string
  /** Whether the list may have changed since the last `update`, as it can inside a batch. */
  readonly isBehind: () => boolean
  rows: readonly RowStore<T, View>[] = []
  updates = 0
  /** The elements of the latest update, in a list that no caller can change. */
  private readonly elements: T[] = []
  private byKey = new Map<unknown, RowStore<T, View>>()
  private readonly keyOf: (element: T) => unknown

  constructor(
    source: Reactive<readonly T[]>,
    keyOf: (element: T) => unknown,
    isBehind: () => boolean,
  ) {
    this.source = source
    this.keyOf = keyOf
    this.isBehind = isBehind
    this.store = isStore(source) ? (source as BaseStore<readonly T[]>) : undefined
    this.root = this.store?.root ?? createRoot()
    this.id = this.store?.id ?? uniqueId('list')
  }

  /** Brings `rows` in line with `elements` and returns the rows that left. All or nothing. */
  update(elements: readonly T[]): readonly RowStore<T, View>[] {
    const { rows: before, elements: previous, byKey } = this
    const update = ++this.updates
    const rows = before.slice(0, elements.length)
    const changed: number[] = []
    const added = new Map<unknown, RowStore<T, View>>()
    const isUnchanged = (index: number): boolean =>
      index < before.length && index < elements.length && elements[index] === previous[index]

    let index = nextDifference(elements, previous, 0)
    for (; index < elements.length; index = nextDifference(elements, previous, index + 1)) {
      const element = elements[index] as T
      const key = this.keyOf(element)
      const inSlot = before[index]
      let row = inSlot && inSlot.key === key ? inSlot : byKey.get(key)
      if (row ? row.foundIn === update || isUnchanged(row.position) : added.has(key)) {
        throw new Error(`Two rows of "${this.id}" have the key ${describeKey(key)}.`)
      }
      if (row) row.foundIn = update
      else added.set(key, (row = new RowStore(this, key, element, index)))
      rows[index] = row
      changed.push(index)
    }

    const removed = this.replaceRows(rows, changed, added)
    previous.length = elements.length
    for (const slot of changed) rows[slot]?.place((previous[slot] = elements[slot] as T), slot)
    return removed
  }

  /** The index of a row's element in `elements`, or -1. */
  locate({ key, position }: RowStore<T, View>, elements: readonly T[]): number {
    const hasKey = (element: T): boolean => this.keyOf(element) === key
    const stayed = position < elements.length && hasKey(elements[position] as T)
    return stayed ? position : elements.findIndex(hasKey)
  }

  /** Changes the list at a row's element, if that is still in it. */
  edit(
    row: RowStore<T, View>,
    change: (elements: readonly T[], index: number) => readonly T[],
  ): void {
    const { store } = this
    if (!store) {
      throw new Error(`The row ${describeKey(row.key)} cannot be written: its list is not a store.`)
    }
    const elements = untracked(() => store.current)
    const index = this.locate(row, elements)
    if (index >= 0) store.set(change(elements, index))
  }

  private replaceRows(
    rows: readonly RowStore<T, View>[],
    changed: readonly number[],
    added: Map<unknown, RowStore<T, View>>,
  ): readonly RowStore<T, View>[] {
    const before = this.rows
    this.rows = rows
    if (added.size === rows.length) {
      this.byKey = added
      return before
    }

    const removed: RowStore<T, View>[] = []
    const vacate = (index: number): void => {
      const row = before[index]
      if (!row || row.foundIn === this.updates) return
      removed.push(row)
      this.byKey.delete(row.key)
    }
    changed.forEach(vacate)
    for (let index = rows.length; index < before.length; index++) vacate(index)
    for (const [key, row] of added) this.byKey.set(key, row)
    return removed
  }
}

function describeKey(key: unknown): string {
  return typeof key === 'string' ? `"${key}"` : String(key)
}
