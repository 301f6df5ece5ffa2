export type { Filter, Filters, SortKey } from '../../data/collection.js'
export { type CsvOptions, toCsv } from '../../headless/table/csv.js'
export type { ColumnLayout, ColumnSettings } from '../../headless/table/layout.js'
export type { Sorter } from '../../headless/table/rows/local-order.js'
export type { RowId } from '../../headless/table/rows/source.js'
export { cycleSorting, type SortReducer, type SortRequest } from '../../headless/table/sort/plan.js'
export {
  type CellState,
  type Column,
  columnOf,
  type ComputedColumn,
  type EditorProps,
  type HeaderTool,
  type RowState,
  type Table,
} from './data-table/column.js'
export { dataTable } from './data-table/data-table.js'
export type { DataTableProps, SortControl } from './data-table/props.js'
export { tableColumnMenu } from './tools/column-menu.js'
export { dateFilter } from './tools/date-filter.js'
export { downloadCsv } from './tools/download.js'
export { rangeFilter, type RangeFilterOptions } from './tools/range-filter.js'
export { choiceFilter, type ChoiceFilterOptions } from './tools/choice-filter.js'
export { textFilter } from './tools/text-filter.js'
export { tableToolbar, type TableToolbarOptions } from './tools/toolbar.js'
