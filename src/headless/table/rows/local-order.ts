import { derived, type Readable } from '../../../core/reactive/readable.js'
import { untracked } from '../../../core/reactive/tracking.js'
import type { SortKey } from '../../../data/collection.js'
import type { TableColumn } from '../column.js'
import { collatorOf, type Compare, compareRows, type SortStep } from '../sort/compare.js'
import { mendedOrder, sortedOrder } from '../sort/order.js'
import { changesSince, type Snapshot } from './snapshot.js'
import type { RowId } from './source.js'

/** Applies a sorting plan, and returns all the rows in a new list. `compare` is the usual order. */
export type Sorter<Row> = (
  rows: readonly Row[],
  plan: readonly SortKey[],
  compare: Compare<Row>,
) => readonly Row[]

interface OrderOptions<Row> {
  snapshot: Readable<Snapshot<Row>>
  columns: Readable<readonly TableColumn<Row>[]>
  plan: Readable<readonly SortKey[]>
  locale: Readable<string>
  rowId: (row: Row) => RowId
  sorter: Sorter<Row> | undefined
}

/** Turns a sorter's rows back into indexes. */
function orderOf<Row>(
  sorted: readonly Row[],
  { rows, indexes }: Snapshot<Row>,
  rowId: (row: Row) => RowId,
): Uint32Array {
  const order = sorted.map((row) => indexes.get(rowId(row)))
  if (
    order.length !== rows.length ||
    order.includes(undefined) ||
    new Set(order).size < order.length
  ) {
    throw new Error(`A sorter has to return each of its ${rows.length} rows once.`)
  }
  return Uint32Array.from(order as number[])
}

/** The indexes of all rows in the order of the plan. After a few edits, only those rows are placed. */
export function localOrder<Row>(options: OrderOptions<Row>): Readable<Uint32Array> {
  const { snapshot, columns, plan, locale, rowId, sorter } = options
  const sorting = derived(() => {
    const steps = plan.current.map(({ column, direction }): SortStep<Row> => ({
      column: columns.current.find(({ id }) => id === column) as TableColumn<Row>,
      sign: direction === 'asc' ? 1 : -1,
    }))
    return { steps, locale: locale.current }
  })
  let last: { order: Uint32Array; serial: number; sorting: unknown } | undefined

  return derived(() => {
    const now = snapshot.current
    const { steps, locale } = sorting.current
    const compare = (): Compare<Row> => compareRows(steps, collatorOf(locale))
    if (sorter) return orderOf(sorter(now.rows, plan.current, compare()), now, rowId)

    const before = last?.sorting === sorting.current ? last : undefined
    const changed = before && changesSince(now, before.serial)
    const order = untracked(() =>
      changed
        ? mendedOrder(before.order, now.rows, changed, compare())
        : sortedOrder(now.rows, steps, locale),
    )
    last = { order, serial: now.serial, sorting: sorting.current }
    return order
  })
}
