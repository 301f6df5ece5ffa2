import { numberIn, plural } from '../plural.js'

/** The name of the checkbox that selects a row. */
export const selectRow = (name: string): string => `Select ${name}`

/** The name of the checkbox that selects all matching rows. */
export const selectAllRows = 'Select all rows'

/** The name of the column that selects one row. */
export const selectionColumn = 'Selection'

/** The name of the column whose buttons open a row's detail. */
export const detailsColumn = 'Details'

/** The name of the button that opens and closes a row's detail. */
export const detailsOf = (name: string): string => `Details of ${name}`

/** Shown in a table that has no rows at all. */
export const noRows = 'No rows yet'

/** Shown and announced when no row matches the search and the filters. */
export const noMatchingRows = 'No rows match'

/** Shown when a table's rows cannot be had. */
export const rowsFailed = 'The rows could not be loaded.'

/** How many rows a table has, or how many match. */
export const rowCount = (count: number): string =>
  plural('en', count, { one: '# row', other: '# rows' })

/** How many of a table's rows match. */
export const rowCountOf = (count: number, total: number): string =>
  `${numberIn('en', count)} of ${rowCount(total)}`

/** How many rows are selected. */
export const selectedCount = (count: number): string => `${numberIn('en', count)} selected`

/** Which rows the page shows. */
export const rowRange = (first: number, last: number, count: number): string =>
  `${numberIn('en', first)}–${numberIn('en', last)} of ${numberIn('en', count)}`

/** The names of the buttons that turn a table's pages. */
export const firstPage = 'First page'
export const previousPage = 'Previous page'
export const nextPage = 'Next page'
export const lastPage = 'Last page'

/** Announced for each step of a new sorting plan. */
export const sortedAscending = (column: string): string => `Sorted by ${column}, ascending`
export const sortedDescending = (column: string): string => `Sorted by ${column}, descending`

/** Announced when the sorting plan has become empty. */
export const notSorted = 'Not sorted'

/** Announced when a key has changed a column's width. */
export const columnWidth = (column: string, pixels: number): string =>
  `${column}: ${numberIn('en', pixels)} pixels wide`

/** The toolbar's field and buttons. */
export const searchRows = 'Search'
export const chooseColumns = 'Columns'
export const resetColumns = 'Reset columns'
export const exportRows = 'Export'
export const clearFilters = 'Clear filters'

/** Said when an export has failed. */
export const exportFailed = 'The rows could not be exported.'

/** The name of the button that opens a column's menu. */
export const columnMenu = (column: string): string => `Options for ${column}`

/** The items of a column's menu. */
export const sortAscending = 'Sort ascending'
export const sortDescending = 'Sort descending'
export const pinToStart = 'Pin to the start'
export const pinToEnd = 'Pin to the end'
export const moveLeft = 'Move left'
export const moveRight = 'Move right'
export const widenColumn = 'Wider'
export const narrowColumn = 'Narrower'
export const hideColumn = 'Hide column'

/** The name of the button that opens a column's filter, without and with a condition. */
export const filterBy = (column: string): string => `Filter by ${column}`
export const filteredBy = (column: string): string => `Filtered by ${column}`

/** The labels of a filter's fields. */
export const filterContains = 'Contains'
export const filterFrom = 'From'
export const filterTo = 'To'

/** Stands for the empty cells among a filter's values. */
export const emptyValue = '(Empty)'
