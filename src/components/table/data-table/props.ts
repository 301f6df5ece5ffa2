import type { Reactive, Readable } from '../../../core/reactive/readable.js'
import type { Store } from '../../../core/store/types.js'
import type { Child } from '../../../dom/children.js'
import type { CommonProps } from '../../../dom/props.js'
import type { TableOptions } from '../../../headless/table/options.js'
import type { RowId } from '../../../headless/table/rows/source.js'
import type { TableSelectionOptions } from '../../../headless/table/selection.js'
import type { StyleInput } from '../../../styling/compose.js'
import type { Look, SizeOf } from '../../../styling/recipe.js'
import type { Column, HeaderTool, RowState, Table } from './column.js'
import type { dataTableRecipe } from './data-table.recipe.js'

/** What the control that sorts a column is made from. */
export interface SortControl {
  /** The column's header or title. */
  readonly title: Child
  /** How the column is sorted, or `undefined` if it is not in the plan. */
  readonly direction: Readable<'asc' | 'desc' | undefined>
  /** The column's place in a plan of several, from 1. */
  readonly priority: Readable<number | undefined>
  /** Asks for the next plan. `additive` keeps the other columns, as Shift does. */
  readonly sort: (additive?: boolean) => void
}

/** `id` and `aria-*` go on the grid, and the other common props on the frame around it. */
export interface DataTableProps<Row, Id extends RowId = RowId>
  extends TableOptions<Row, Id>, CommonProps<HTMLDivElement> {
  /** Names the table for screen readers, and its export. */
  label: Reactive<string>
  /** Each has a `field` of the row, or an `id`. */
  columns: Reactive<readonly Column<NoInfer<Row>>[]>
  /** Lets users select rows: `by` a checkbox, as in `multi` mode, or by a click, as in `single` mode. */
  selection?: TableSelectionOptions<NoInfer<Id>> & { by?: 'checkbox' | 'click' }

  /** Shown above the grid: `tableToolbar()`, or a view of your own. */
  toolbar?: (table: Table<NoInfer<Row>>) => Child
  /** Gives each header a menu that sorts, pins, moves and hides its column: `tableColumnMenu()`. */
  columnMenu?: HeaderTool
  /** Shows a sortable column's header in place of the usual button. */
  sortControl?: (control: SortControl) => Child

  /** Gives each row a button that shows this below it. */
  detail?: (row: Store<NoInfer<Row>>) => Child
  /** The ids of the rows whose detail shows. A store is bound both ways. */
  expanded?: Reactive<readonly NoInfer<Id>[]>
  /** Called when the user opens or closes a detail. */
  onExpandedChange?: (ids: readonly NoInfer<Id>[]) => unknown

  /** Called for a click on a row, but not on a link, button or field in it. */
  onRowClick?: (row: NoInfer<Row>, event: MouseEvent) => unknown
  /** Called for a double click there. */
  onRowDoubleClick?: (row: NoInfer<Row>, event: MouseEvent) => unknown
  /** Called for Enter or a double click on a cell that has nothing else to do with them. */
  onRowActivate?: (row: NoInfer<Row>, event: Event) => unknown

  /**
   * Says that the app is fetching the rows. A collection tells that by itself.
   * @default false
   */
  loading?: Reactive<boolean | undefined>
  /** Says that the rows could not be had: a text to show, or `true` for the usual one. */
  error?: Reactive<string | boolean | undefined>
  /** Gives `error` a button that tries again. */
  onRetry?: () => unknown
  /** Shown while there are no rows at all. */
  empty?: () => Child

  /**
   * Rows of 32, 40 or 48 pixels. `small` is the dense look.
   * @default 'normal'
   */
  size?: SizeOf<typeof dataTableRecipe>
  /**
   * The colour scheme of selected rows.
   * @default 'primary'
   */
  color?: Look['color']
  /**
   * Shades every other row.
   * @default false
   */
  striped?: Reactive<boolean | undefined>
  /**
   * Shades the row under the pointer.
   * @default true
   */
  hover?: Reactive<boolean | undefined>
  /** A style for each row. */
  rowCss?: (row: RowState<NoInfer<Row>>) => StyleInput
}
