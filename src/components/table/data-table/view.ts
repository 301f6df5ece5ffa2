import type { Readable } from '../../../core/reactive/readable.js'
import type { Grid } from '../../../headless/table/grid/grid.js'
import type { RowId } from '../../../headless/table/rows/source.js'
import type { dataTableRecipe } from './data-table.recipe.js'
import type { Table } from './column.js'
import type { DataTableProps } from './props.js'
import type { Tracks } from './tracks.js'

/** What the parts of one table share. */
export interface TableView<Row> {
  readonly props: DataTableProps<Row>
  readonly table: Table<Row>
  readonly grid: Grid<Row>
  readonly tracks: Tracks<Row>
  readonly part: ReturnType<typeof dataTableRecipe>
  readonly locale: Readable<string>
  readonly selectsByClick: boolean
  readonly isExpanded: (id: RowId) => boolean
  readonly toggleDetail: (id: RowId) => void
}

/** How a column is sorted. */
export function directionOf<Row>(table: Table<Row>, column: string): 'asc' | 'desc' | undefined {
  return table.query.sorting.current.find((key) => key.column === column)?.direction
}
