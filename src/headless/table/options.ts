import type { Reactive } from '../../core/reactive/readable.js'
import type { Collection, Filters, SortKey } from '../../data/collection.js'
import type { ColumnLayout } from './layout.js'
import type { Sorter } from './rows/local-order.js'
import type { TableSelectionOptions } from './selection.js'
import type { SortReducer } from './sort/plan.js'

/**
 * What a table's state is made from. For each piece of state, a store is bound both ways and a plain
 * value is the first one. Any other readable is only shown, and changed through its `on…Change`.
 */
export interface TableOptions<Row, Id> {
  /** A list, which edits are written to if it is a store, or a collection that a server holds. */
  rows: Reactive<readonly Row[]> | Collection<Row>
  /** Gives a text or number that no other row has. */
  rowId: (row: Row) => Id
  /** Called when a row was edited through the table. This is where a collection's row is saved. */
  onRowChange?: (row: Row, previous: Row) => unknown

  /** The sorting plan. Later steps order the rows that earlier ones find equal. */
  sorting?: Reactive<readonly SortKey[]>
  /** Called when the user sorts. */
  onSortingChange?: (plan: readonly SortKey[]) => unknown
  /** Makes the next plan from a click on a header. Default: `cycleSorting`. */
  sortReducer?: SortReducer
  /** Applies a plan to a list of rows in place of the table's own sort. */
  sorter?: Sorter<NoInfer<Row>>

  /** Keeps the rows that have each of its words in a visible column, whatever the case and accents. */
  search?: Reactive<string>
  /** Called when the user changes the search text. */
  onSearchChange?: (text: string) => unknown
  /** Conditions by column id. */
  filters?: Reactive<Filters>
  /** Called when the user changes a filter. */
  onFiltersChange?: (filters: Filters) => unknown

  /** The widths, order, pinning and visibility that the user has chosen. */
  layout?: Reactive<ColumnLayout>
  /** Called when the user changes a column. */
  onLayoutChange?: (layout: ColumnLayout) => unknown

  /** Shows that many rows at a time, with buttons to turn the page. Without it, the rows scroll. */
  pageSize?: Reactive<number | undefined>
  /**
   * The page, from 1. A new search, filter or order goes back to the first.
   * @default 1
   */
  page?: Reactive<number>
  /** Called when the page is turned. */
  onPageChange?: (page: number) => unknown

  /** Lets users select rows. */
  selection?: TableSelectionOptions<NoInfer<Id>>
}
