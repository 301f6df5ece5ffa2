import { handleError } from '../../../core/errors.js'
import {
  derived,
  isReactive,
  type Reactive,
  read,
  type Readable,
  readableOf,
  watch,
} from '../../../core/reactive/readable.js'
import { untracked } from '../../../core/reactive/tracking.js'
import { isStore, storeOf } from '../../../core/store/store-of.js'
import type { TableColumn } from '../column.js'
import type { TableQuery } from '../query.js'
import { indexesWhere } from '../sort/order.js'
import { type ColumnFilter, matchingMarks } from './filter.js'
import { localOrder, type Sorter } from './local-order.js'
import { type Snapshot, snapshotOf } from './snapshot.js'
import type { RowId, RowSource } from './source.js'
import { TextSearch } from './text-search.js'

interface LocalOptions<Row> {
  rows: Reactive<readonly Row[]>
  rowId: (row: Row) => RowId
  columns: Readable<readonly TableColumn<Row>[]>
  /** The columns that `search` looks in. */
  searched: Readable<readonly TableColumn<Row>[]>
  query: TableQuery
  locale: Readable<string>
  sorter: Sorter<Row> | undefined
  /** Called when ids have gone, with a test for them. */
  onRemoved: (wasRemoved: (id: RowId) => boolean) => void
}

interface Result<Row> {
  readonly snapshot: Snapshot<Row>
  /** The indexes of the matching rows, in order. */
  readonly order: Uint32Array
  /** Absent while all rows match. */
  readonly marks?: Uint8Array
  readonly failure?: { error: unknown }
}

function marksOf<Row>(
  snapshot: Readable<Snapshot<Row>>,
  { columns, searched, query, locale }: LocalOptions<Row>,
): Readable<Uint8Array | undefined> {
  // Other columns or another locale make other texts.
  const texts = derived(() => new TextSearch(columns.current, locale.current))
  return derived(() => {
    const [now, index] = [snapshot.current, texts.current]
    const search = { text: query.search.current, columns: searched.current }
    const filters = Object.entries(query.filters.current).map(
      ([id, filter]) =>
        ({ column: columns.current.find((one) => one.id === id), filter }) as ColumnFilter<Row>,
    )
    index.follow(now)
    return untracked(() => matchingMarks(now.rows, index, search, filters))
  })
}

/** Rows in a list, sorted and filtered here. Beside the list it holds only indexes. */
export function localRows<Row>(options: LocalOptions<Row>): RowSource<Row> {
  const { rowId, query } = options
  const rows = isReactive(options.rows) ? options.rows : storeOf(options.rows)
  const store = isStore<readonly Row[]>(rows) ? rows : undefined

  let latest: Snapshot<Row> | undefined
  const snapshot = derived(() => {
    const list = read(rows)
    return (latest = untracked(() => snapshotOf(list, rowId, latest)))
  })
  const sorted = localOrder({ ...options, snapshot, plan: query.sorting })
  const marked = marksOf(snapshot, options)

  const result = derived((): Result<Row> => {
    try {
      const marks = marked.current
      const order = marks ? indexesWhere(sorted.current, marks, 1) : sorted.current
      return { snapshot: snapshot.current, order, marks }
    } catch (error) {
      const snapshot = snapshotOf([], rowId, undefined)
      return { snapshot, order: new Uint32Array(), failure: { error } }
    }
  })
  const indexOf = (id: RowId): number | undefined => result.current.snapshot.indexes.get(id)
  const rowAt = (index: number | undefined): Row | undefined =>
    index === undefined ? undefined : result.current.snapshot.rows[index]
  const matching = derived(() => {
    const { snapshot, order } = result.current
    return Array.from(order, (index) => snapshot.rows[index] as Row)
  })

  let known: Snapshot<Row>['indexes'] | undefined
  watch(result, ({ snapshot: { indexes }, failure }) => {
    if (failure) return handleError(failure.error)
    const before = known
    known = indexes
    if (!before || before === indexes) return
    options.onRemoved((id) => before.get(id) !== undefined && indexes.get(id) === undefined)
  })

  return {
    count: derived(() => result.current.order.length),
    total: derived(() => result.current.snapshot.rows.length),
    loading: readableOf(() => false),
    failure: derived(() => result.current.failure),
    matching,
    all: readableOf(() => result.current.snapshot.rows),
    at: (position) => rowAt(result.current.order[position]),
    find: (id) => rowAt(indexOf(id)),
    positionOf: (id) => result.current.order.indexOf(indexOf(id) ?? -1),
    matches(id) {
      const index = indexOf(id)
      return index !== undefined && result.current.marks?.[index] !== 0
    },
    fetchAll: () => Promise.resolve(matching.current),
    replace(id, row) {
      const index = indexOf(id)
      if (index !== undefined) store?.update((list) => list.with(index, row))
    },
    need() {},
    retry() {},
    home: store && { store, indexOf },
  }
}
