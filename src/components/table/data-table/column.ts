import { checkObject } from '../../../core/check.js'
import { aText } from '../../../core/kinds.js'
import type { Readable } from '../../../core/reactive/readable.js'
import type { Store } from '../../../core/store/types.js'
import type { Message } from '../../../core/validation/message.js'
import type { Child } from '../../../dom/children.js'
import type {
  ColumnDefinition,
  ColumnOptions,
  ComputedValue,
  FieldValue,
  TableColumn,
} from '../../../headless/table/column.js'
import type { TableState } from '../../../headless/table/table-state.js'
import type { StyleInput } from '../../../styling/compose.js'

/** What a row's style can depend on. Only what a style reads makes it run again. */
export interface RowState<Row> {
  /** The row's present value. */
  readonly row: Row
  /** Its place among the matching rows, from 0. */
  readonly index: number
  /** Whether the row is in the table's selection. */
  readonly selected: boolean
}

/** What a cell's style can depend on. */
export interface CellState<Row, Value> extends RowState<Row> {
  /** What the column reads from the row, before it is formatted. */
  readonly value: Value
  /** How the cell's column is sorted. */
  readonly sortDirection: 'asc' | 'desc' | undefined
}

/** The props that make a control of the kit a cell's editor. */
export type EditorProps<Value> = {
  /** The draft, which the row gets when the edit ends. */
  value: Store<Value>
  size: 'small'
  /** Names the editor after its column, as it has no visible label. */
  'aria-label': () => string
  /** The id of the element that shows `messages`. */
  'aria-describedby': string
  /** Why the draft was not taken, if it was not. */
  messages: Readable<readonly Message[]>
}

/** A table, as its toolbar, menus and filters get it. */
export interface Table<Row> extends TableState<Row, AnyColumn<Row>> {
  /** The table's `label`, or empty if it is named by `aria-labelledby`. */
  readonly label: () => string
  /** Tells screen readers of a change. */
  readonly announce: (text: string) => void
}

/** Makes a button in a column's header, such as its filter or its menu. */
export type HeaderTool = <Row>(table: Table<Row>, column: TableColumn<Row, AnyColumn<Row>>) => Child

/** How a column looks and is edited. */
interface ColumnViews<Row, Value> {
  /** Shown in the header in place of the title. */
  header?: () => Child
  /** Shows a cell in place of its text. It runs once, and gets the row's writable store. */
  cell?(row: Store<Row>): Child
  /**
   * Lets long text take several lines, and its row grow.
   * @default false
   */
  wrap?: boolean
  /**
   * Makes its cells the names of their rows for screen readers.
   * @default false
   */
  rowHeader?: boolean
  /** A style for each of its cells. */
  cellCss?(cell: CellState<Row, Value>): StyleInput
  /** Makes its cells editable with a control: `inputField`, or `(props) => numberField({ ...props })`. */
  editor?(props: EditorProps<Value>, row: Store<Row>): Child
  /** Puts a filter in its header: `textFilter()`, `rangeFilter()`, `dateFilter()` or `choiceFilter()`. */
  filter?: HeaderTool
  /** Its cell in the footer, made from the rows that match: of a collection, those loaded. */
  footer?(rows: readonly Row[]): Child
}

/** A column with an `id`, whose value comes from `get` or `lens`. */
export type ComputedColumn<Row, Value> = ComputedValue<Row, Value> &
  ColumnOptions<Row, Value> &
  ColumnViews<Row, Value>

/** A column of a `dataTable`. One with a `field` has the type of its value from the row. */
export type Column<Row> =
  | {
      [Field in keyof Row & string]: FieldValue<Field> &
        ColumnOptions<Row, Row[Field]> &
        ColumnViews<Row, Row[Field]>
    }[keyof Row & string]
  | ComputedColumn<Row, unknown>

export type AnyColumn<Row> = ColumnDefinition<Row> & ColumnViews<Row, unknown>

/** Types a computed column's `format`, `compare`, `editor` and `cellCss` from its `get` or `lens`. */
export function columnOf<Row, Value>(
  column: ComputedColumn<Row, Value>,
): ComputedColumn<Row, unknown> {
  checkObject('columnOf', 'column', column, { id: aText })
  return column as ComputedColumn<Row, unknown>
}
