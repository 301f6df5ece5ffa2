import { Signal } from '../../../core/reactive/graph.js'
import { derived, type Readable } from '../../../core/reactive/readable.js'
import type { RowId } from '../rows/source.js'
import type { TableState } from '../table-state.js'

/** The line above the rows. A row's line is its index on the page. */
export const HEADER = -1
/** The line below the rows. */
export const FOOTER = Infinity

/** A cell of the grid. */
export interface Place {
  readonly line: number
  /** The key of a column. */
  readonly column: string
  /** Whether it is the detail below the row. The column is then the one to come back to. */
  readonly inDetail?: boolean
}

/** What the cursor moves over. */
export interface Extent {
  readonly columns: Readable<readonly string[]>
  readonly hasFooter: Readable<boolean>
  readonly isExpanded: (id: RowId) => boolean
}

/** The cell that is the grid's stop for Tab. It stays with its row and column when they move. */
export class Cursor<Row> {
  readonly place: Readable<Place>
  readonly #table: TableState<Row, unknown>
  readonly #extent: Extent
  readonly #chosen = new Signal<Place & { id?: RowId; columnIndex: number }>({
    line: HEADER,
    column: '',
    columnIndex: 0,
  })

  constructor(table: TableState<Row, unknown>, extent: Extent) {
    this.#table = table
    this.#extent = extent
    this.place = derived(() => {
      const { column, columnIndex, inDetail } = this.#chosen.get()
      const columns = extent.columns.current
      const line = this.#line()
      return {
        line,
        column: columns.includes(column) ? column : (columns[columnIndex] ?? columns.at(-1) ?? ''),
        inDetail: inDetail && this.hasDetail(line),
      }
    })
  }

  /** How many rows the page has. */
  get count(): number {
    const { start, end } = this.#table.paging
    return end.current - start.current
  }

  get lastLine(): number {
    return this.#extent.hasFooter.current ? FOOTER : this.count - 1
  }

  rowAt(line: number): Row | undefined {
    const { rows, paging } = this.#table
    return line >= 0 && line < this.count ? rows.at(paging.start.current + line) : undefined
  }

  idAt(line: number): RowId | undefined {
    const row = this.rowAt(line)
    return row === undefined ? undefined : this.#table.rowId(row)
  }

  /** The line of the row with an id, if it is on the page. */
  lineOf(id: RowId): number | undefined {
    const position = this.#table.rows.positionOf(id)
    const line = position - this.#table.paging.start.current
    return position >= 0 && line >= 0 && line < this.count ? line : undefined
  }

  hasDetail(line: number): boolean {
    const id = this.idAt(line)
    return id !== undefined && this.#extent.isExpanded(id)
  }

  moveTo(place: Place): void {
    const columnIndex = this.#extent.columns.current.indexOf(place.column)
    this.#chosen.set({ ...place, id: this.idAt(place.line), columnIndex })
  }

  /** The place one step down or up, with details as steps of their own. */
  step(way: 1 | -1): Place {
    const { line, column, inDetail } = this.place.current
    if (inDetail ? way < 0 : way > 0 && this.hasDetail(line))
      return { line, column, inDetail: !inDetail }
    const wanted = line === FOOTER ? (way < 0 ? this.count - 1 : line) : line + way
    if (wanted >= this.count && this.lastLine !== FOOTER) return this.place.current
    const next = wanted >= this.count ? FOOTER : Math.max(HEADER, wanted)
    return { line: next, column, inDetail: way < 0 && this.hasDetail(next) }
  }

  #line(): number {
    const { line, id } = this.#chosen.get()
    if (line === FOOTER) return this.lastLine
    // Looking for a row takes a pass over all of them, and most often it has not moved.
    const moved = id === undefined || this.idAt(line) === id ? undefined : this.lineOf(id)
    return moved ?? Math.min(line, this.count - 1)
  }
}
