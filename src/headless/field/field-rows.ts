import { aFunction, aStore } from '../../core/kinds.js'
import { Signal } from '../../core/reactive/graph.js'
import { type Reactive, read, type Readable, readableOf } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { untracked } from '../../core/reactive/tracking.js'
import type { Row } from '../../core/store/keyed-rows.js'
import { listOf } from '../../core/store/list.js'
import type { Store } from '../../core/store/types.js'
import { checkProps } from '../../dom/check-props.js'
import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import { entryOf } from './element-states.js'
import { resetHooks } from './registry.js'

/** The list that a group of fields repeats for, and how its rows are made, named and limited. */
export interface FieldRowsOptions<T> {
  /** The list. */
  value: Store<T[]> | Store<readonly T[]>
  /** Tells the elements apart. It must not change while an element is edited. */
  key: (element: T) => unknown
  /** Makes the element of a new row, with a key of its own. */
  create: () => NoInfer<T>
  /** Names a row by its position from 1, such as "Guest 2". Default: "Item 2". */
  rowLabel?: (position: number, element: T) => string
  /**
   * No row can be removed while there are only this many.
   * @default 0
   */
  min?: Reactive<number | undefined>
  /** No row can be added while there are this many. */
  max?: Reactive<number | undefined>
}

/** The changes that a user makes to a list of fields, and where the focus goes after each. */
export interface FieldRows<T> {
  /** What has just happened, for a live region. */
  readonly status: Readable<string>
  /** A row's name from `rowLabel`, for its heading and its buttons. */
  readonly nameOf: (row: Row<T>) => string
  /** Whether there are fewer rows than `max`. */
  readonly canAdd: () => boolean
  /** Whether there are more rows than `min`. */
  readonly canRemove: () => boolean
  /** Whether the list goes on for `by` places after a row, or with a negative number before it. */
  readonly canMove: (row: Row<T>, by: number) => boolean
  /** Appends a row, and focuses its first field. */
  readonly add: () => void
  /** Focuses the row that takes this one's place, or else the one before, or else the add button. */
  readonly remove: (row: Row<T>) => void
  /** Moves a row by so many places, and scrolls it into view. */
  readonly move: (row: Row<T>, by: number) => void
  /** Names the element that holds the rows. A reset of its form brings back the first ones. */
  readonly list: (element: HTMLElement) => void
  /** Names the element of a row. */
  readonly row: (row: Row<T>, element: HTMLElement) => void
  /** Names the button that adds a row. It gets the focus when the last row goes. */
  readonly addButton: (element: HTMLElement) => void
}

/** Behaviour for rows that `renderEach` shows with the same `value` and `key`. */
export function fieldRows<T>(options: FieldRowsOptions<T>): FieldRows<T> {
  checkProps('fieldRows', options, { value: aStore, key: aFunction, create: aFunction })
  const { key, create, rowLabel, min, max } = options
  const value = options.value as Store<readonly T[]>
  const first = untracked(() => value.current)
  const actions = listOf(value)
  const elements = new Map<unknown, HTMLElement>()
  const status = new Signal('')
  const rowName = kitText('rowName', en.rowName)
  const rowMoved = kitText('rowMoved', en.rowMoved)
  const rowRemoved = kitText('rowRemoved', en.rowRemoved)
  let addButton: HTMLElement | undefined

  const count = (): number => value.current.length
  const rows: FieldRows<T> = {
    status: readableOf(() => status.get()),
    nameOf: (row) => (rowLabel ?? rowName())(row.index.current + 1, row.current),
    canAdd: () => count() < (read(max) ?? Infinity),
    canRemove: () => count() > (read(min) ?? 0),
    canMove: (row, by) => row.index.current + by >= 0 && row.index.current + by < count(),
    add() {
      if (!rows.canAdd()) return
      const added = create()
      status.set('')
      actions.add(added)
      const element = elements.get(key(added))
      if (element) (entryOf(element) ?? element).focus()
    },
    remove(row) {
      if (!rows.canRemove()) return
      const index = row.index.current
      const name = rows.nameOf(row)
      // The next row takes this one's name, and its removal has to be news too.
      status.set('')
      row.remove()
      status.set(rowRemoved()(name))
      // The row itself, and not its button: a key that is held down would remove them all.
      const [heir] = value.current.slice(Math.min(index, count() - 1))
      const target = heir === undefined ? addButton : elements.get(key(heir))
      target?.focus()
    },
    move(row, by) {
      if (!rows.canMove(row, by)) return
      const to = row.index.current + by
      actions.move(row.index.current, to)
      status.set(rowMoved()(to + 1, count()))
      elements.get(key(row.current))?.scrollIntoView({ block: 'nearest' })
    },
    list: (element) =>
      resetHooks.set(element, () => {
        value.set(first)
        return value
      }),
    row(row, element) {
      const id = key(untracked(() => row.current))
      element.tabIndex = -1
      elements.set(id, element)
      onCleanup(() => elements.delete(id))
    },
    addButton: (element) => (addButton = element),
  }
  return rows
}
