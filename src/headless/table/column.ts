import { checkObject } from '../../core/check.js'
import { aFunction } from '../../core/kinds.js'
import { type Reactive, read } from '../../core/reactive/readable.js'
import { KeyLens, type Lens } from '../../core/store/lens.js'
import { cellText, type CellFormat } from './cell-text.js'
import type { ColumnSettings } from './layout.js'

/** What any column can say of itself. Its settings hold until the user changes them. */
export interface ColumnOptions<Row, Value> extends ColumnSettings {
  /** The heading, and the column's name in menus, announcements and exports. Default: its id. */
  title?: Reactive<string>
  /**
   * The least width in pixels. A column without a `width` takes at least 120 unless this is given.
   * @default 56
   */
  minWidth?: number
  /** The greatest width in pixels. */
  maxWidth?: number
  /** Default: `end` for numbers, and else `start`. */
  align?: 'start' | 'center' | 'end'
  /** Makes the text that is shown and searched: a function, or options of `Intl` for numbers and dates. */
  format?: CellFormat<Row, Value>
  /** Orders two values that are not empty, ascending. Default: by type, and text by locale. */
  compare?(a: Value, b: Value): number
  /**
   * Whether users can sort by it.
   * @default true
   */
  sortable?: boolean
  /**
   * Whether `search` looks in it.
   * @default true
   */
  searchable?: boolean
  /**
   * Whether users can change its width.
   * @default true
   */
  resizable?: boolean
}

/** A column whose value is worked out from its row. With neither `get` nor `lens` it has none. */
export interface ComputedValue<Row, Value> {
  /** Names the column in sorting plans, filters and layouts. */
  id: string
  /** A column with a `field` takes its value from there, and is not computed. */
  field?: undefined
  /** Gives the value, which cannot be edited. */
  get?(row: Row): Value
  /** Gives the value and takes an edit back. Messages go by its `key`. */
  lens?: Lens<Row, Value>
}

/** A column that shows a field of its row. */
export interface FieldValue<Field> {
  /** The property that holds the value, and that takes an edit back. */
  field: Field
  /** Default: the field's name. */
  id?: string
}

/** A column, with its value typed from the row. */
export type DataColumn<Row> =
  | {
      [Field in keyof Row & string]: FieldValue<Field> & ColumnOptions<Row, Row[Field]>
    }[keyof Row & string]
  | (ComputedValue<Row, unknown> & ColumnOptions<Row, unknown>)

/** Any column, as the table sees it. */
export type ColumnDefinition<Row> = ColumnOptions<Row, unknown> &
  Partial<Omit<ComputedValue<Row, unknown>, 'field'>> & {
    /** The row's field that it shows, unless it has `get` or `lens`. */
    field?: string
  }

/** A column that is ready for use. */
export interface TableColumn<Row, Definition = ColumnDefinition<Row>> {
  /** Names it in sorting plans, filters and layouts: its `id`, or else its `field`. */
  readonly id: string
  /** The column as the app gave it. */
  readonly definition: Definition
  /** False for a column of buttons and the like, which is not sorted, searched or exported. */
  readonly hasValue: boolean
  /** Absent where the value cannot be written. */
  readonly lens: Lens<Row, unknown> | undefined
  /** Its heading, or else its id. */
  readonly title: () => string
  /** A row's value, as it is sorted and filtered. */
  readonly valueOf: (row: Row) => unknown
  /** The value as it is shown in a locale. */
  readonly textOf: (row: Row, locale: string) => string
}

const CALLBACKS = {
  get: aFunction,
  compare: aFunction,
  header: aFunction,
  cell: aFunction,
  editor: aFunction,
  filter: aFunction,
  footer: aFunction,
}

function resolveColumn<Row, Definition extends ColumnDefinition<Row>>(
  definition: Definition,
  index: number,
): TableColumn<Row, Definition> {
  const { field, id = field, format } = definition
  if (typeof id !== 'string') {
    throw new TypeError(`The column at index ${index} needs a "field" or an "id".`)
  }
  checkObject(`The column "${id}"`, 'definition', definition, {}, CALLBACKS)
  const fieldLens = field === undefined ? undefined : (new KeyLens(field) as Lens<Row, unknown>)
  const lens = definition.lens ?? fieldLens
  const valueOf = (row: Row): unknown => {
    if (field !== undefined) return row[field as keyof Row]
    return lens ? lens.get(row) : definition.get?.(row)
  }
  return {
    id,
    definition,
    hasValue: lens !== undefined || definition.get !== undefined,
    lens,
    title: () => read(definition.title) ?? id,
    valueOf,
    textOf: (row, locale) => cellText(valueOf(row), row, format, locale),
  }
}

/** Checks columns and makes them ready for use. */
export function resolveColumns<Row, Definition extends ColumnDefinition<Row>>(
  definitions: readonly Definition[],
): TableColumn<Row, Definition>[] {
  const list: unknown = definitions
  if (!Array.isArray(list) || list.length === 0) {
    throw new TypeError('A table needs a list of columns, such as [{ field: "name" }].')
  }
  const columns = definitions.map(resolveColumn<Row, Definition>)
  const twin = columns.find(({ id }, index) => columns.findIndex((one) => one.id === id) < index)
  if (twin) throw new Error(`Two columns have the id "${twin.id}". Give one an "id" of its own.`)
  return columns
}
