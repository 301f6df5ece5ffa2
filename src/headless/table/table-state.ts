import { checkObject } from '../../core/check.js'
import { handleError } from '../../core/errors.js'
import { aFunction, aList, anObject, aText, reactive } from '../../core/kinds.js'
import { inject } from '../../core/reactive/context.js'
import { batch } from '../../core/reactive/graph.js'
import { derived, type Reactive, read, type Readable } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import type { BaseStore } from '../../core/store/base-store.js'
import { sameItems } from '../../core/store/difference.js'
import { createRoot } from '../../core/store/root.js'
import { uniqueId } from '../../core/store/store-of.js'
import type { Store } from '../../core/store/types.js'
import { isThenable } from '../../core/thenable.js'
import type { Filter, Filters, SortKey } from '../../data/collection.js'
import { localeKey } from '../../i18n/locale.js'
import { controlValue } from '../field/value.js'
import { type ColumnDefinition, resolveColumns, type TableColumn } from './column.js'
import { type ColumnLayout, type TableColumns, columnsState } from './layout.js'
import type { TableOptions } from './options.js'
import { pageSizeOf, type TablePaging, pagingState, restartOnNewQuery } from './paging.js'
import { checkedQuery, type TableQuery } from './query.js'
import { type RowHome, TableRowStore } from './row-store.js'
import { localRows } from './rows/local.js'
import { isCollection, remoteRows } from './rows/remote.js'
import { someRows } from './rows/rows-kind.js'
import type { RowId, RowSource } from './rows/source.js'
import { type TableSelection, type TableSelectionOptions, selectionState } from './selection.js'
import { cycleSorting } from './sort/plan.js'

const BLOCK_SIZE = 100

/** All that a table knows, with no DOM. Its methods stand for what a user does. */
export interface TableState<Row, Definition = ColumnDefinition<Row>> {
  /** Gives a row's id, as the option of that name does. */
  readonly rowId: (row: Row) => RowId
  /** The rows that match the query, in its order. */
  readonly rows: RowSource<Row>
  /** The columns with their order, widths, visibility and pinning. */
  readonly columns: TableColumns<TableColumn<Row, Definition>>
  /** The selected rows, and the ways to change them. */
  readonly selection: TableSelection
  /** Which of the matching rows are on the page. */
  readonly paging: TablePaging
  /** The search text, the filters and the sorting plan that are in force. */
  readonly query: TableQuery
  /** The search text as it was typed. */
  readonly searchText: Readable<string>
  /** The filters as they were set, those that ask for nothing yet included. */
  readonly filters: Readable<Filters>
  /** A writable store of a row. */
  storeOf(row: Row): Store<Row>
  /** Does what a click on a column's header does. */
  sortBy(column: string, additive?: boolean): void
  /** Replaces the sorting plan, without asking `sortReducer`. */
  setSorting(plan: readonly SortKey[]): void
  /** Replaces the search text. */
  setSearch(text: string): void
  /** Gives a column a filter, or with `undefined` takes it away. */
  setFilter(column: string, filter: Filter | undefined): void
  /** Drops the search text and all filters. */
  clearFilters(): void
}

/** Makes the state of a table: its columns, sorting, filtering, pages and selection. */
export function tableState<Row, Id extends RowId, Definition = ColumnDefinition<Row>>(
  options: TableOptions<Row, Id> & { columns: Reactive<readonly Definition[]> },
): TableState<Row, Definition> {
  checkObject(
    'tableState',
    'options',
    options,
    { columns: reactive(aList), rows: someRows, rowId: aFunction },
    {
      sorting: reactive(aList),
      search: reactive(aText),
      sortReducer: aFunction,
      sorter: aFunction,
      selection: anObject,
    },
  )
  type Column = TableColumn<Row, Definition & ColumnDefinition<Row>>
  const { rowId, sortReducer = cycleSorting } = options
  const definitions = derived(() => read(options.columns), { equals: sameItems })
  const resolved = derived((): Column[] =>
    resolveColumns(definitions.current as readonly Column['definition'][]),
  )
  // Read now, so that faulty columns throw at the caller.
  untracked(() => resolved.current)
  const blockSize = untracked(() => pageSizeOf(options.pageSize)) ?? BLOCK_SIZE

  const search = controlValue({ value: options.search, onChange: options.onSearchChange }, '')
  const filters = controlValue({ value: options.filters, onChange: options.onFiltersChange }, {})
  const sorting = controlValue({ value: options.sorting, onChange: options.onSortingChange }, [])
  const page = controlValue({ value: options.page, onChange: options.onPageChange }, 1)
  const layout = controlValue<ColumnLayout>(
    { value: options.layout, onChange: options.onLayoutChange },
    {},
  )

  const columns = columnsState<Row, Column>(resolved, layout)
  const query = checkedQuery({ search, filters, sorting }, resolved)
  const selection = selectionState<Row>(
    (options.selection ?? { mode: 'none' }) as TableSelectionOptions<RowId>,
    {
      rowId,
      source: () => rows,
      reach: () => (isCollection(options.rows) ? loadedOnPage() : undefined),
    },
  )

  function searched(): Column[] {
    const shown = columns.visible.current.map(({ column }) => column)
    return resolved.current.filter(
      (column) =>
        column.hasValue && column.definition.searchable !== false && shown.includes(column),
    )
  }
  const rows: RowSource<Row> = isCollection<Row>(options.rows)
    ? remoteRows({ collection: options.rows, rowId, query, blockSize })
    : localRows({
        rows: options.rows,
        rowId,
        query,
        columns: resolved,
        searched: derived(searched, { equals: sameItems }),
        locale: inject(localeKey),
        sorter: options.sorter,
        onRemoved: (wasRemoved) => selection.forget(wasRemoved),
      })
  const paging = pagingState(rows, options.pageSize, page)

  function loadedOnPage(): readonly Row[] {
    return rows.matching.current.filter((row) => {
      const position = rows.positionOf(rowId(row))
      return position >= paging.start.current && position < paging.end.current
    })
  }

  restartOnNewQuery(query, page, paging)

  const store = rows.home?.store as BaseStore<readonly Row[]> | undefined
  const home: RowHome<Row> = {
    source: rows,
    root: store?.root ?? createRoot(),
    id: store?.id ?? uniqueId('table'),
    onChange(row, previous) {
      const result = options.onRowChange?.(row, previous)
      if (isThenable(result)) result.then(undefined, handleError)
    },
  }

  return {
    rowId,
    rows,
    columns,
    selection,
    paging,
    query,
    searchText: derived(() => search.current ?? ''),
    filters: derived(() => filters.current ?? {}),
    storeOf: (row) => new TableRowStore(home, rowId(row), row),
    sortBy(column, additive = false) {
      sorting.change(sortReducer(query.sorting.current, { column, additive }))
    },
    setSorting: (plan) => sorting.change(plan),
    setSearch: (text) => search.change(text),
    setFilter(column, filter) {
      const others = Object.entries(filters.current ?? {}).filter(([id]) => id !== column)
      filters.change(Object.fromEntries(filter ? [...others, [column, filter]] : others))
    },
    clearFilters() {
      batch(() => {
        if (search.current) search.change('')
        if (Object.keys(filters.current ?? {}).length > 0) filters.change({})
      })
    },
  }
}
