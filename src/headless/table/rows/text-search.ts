import { numberFormat } from '../../../i18n/intl.js'
import { Block, BLOCK_SIZE } from '../../list/text-block.js'
import { isEmptyCell, isNumber } from '../cell-text.js'
import type { TableColumn } from '../column.js'
import { changesSince, type Snapshot } from './snapshot.js'

/** What is searched in a cell. A number is found as it is shown, and by its bare digits. */
function searchedText<Row>(column: TableColumn<Row>, locale: string): (row: Row) => string {
  const showsBare = !column.definition.format && numberFormat(locale).format(-1.5) === '-1.5'
  return (row) => {
    const value = column.valueOf(row)
    if (typeof value === 'string' && !column.definition.format) return value
    if (!isNumber(value) || isEmptyCell(value)) return column.textOf(row, locale)
    return showsBare ? String(value) : `${value} ${column.textOf(row, locale)}`
  }
}

/** The folded texts of a table's cells. A column's are made when it is first searched. */
export class TextSearch<Row> {
  readonly #locale: string
  readonly #blocks: ReadonlyMap<TableColumn<Row>, (Block<Row> | undefined)[]>
  #rows: readonly Row[] = []
  #serial = NaN

  constructor(columns: readonly TableColumn<Row>[], locale: string) {
    this.#blocks = new Map(columns.map((column) => [column, []]))
    this.#locale = locale
  }

  /** Takes the rows as they are now, and forgets the texts of those that have changed. */
  follow(snapshot: Snapshot<Row>): void {
    const changed = changesSince(snapshot, this.#serial)
    for (const blocks of this.#blocks.values()) {
      if (!changed) blocks.length = 0
      for (const index of changed ?? []) blocks[Math.floor(index / BLOCK_SIZE)] = undefined
    }
    this.#rows = snapshot.rows
    this.#serial = snapshot.serial
  }

  /** Marks the rows that have a folded text in one of some columns. */
  rowsWith(needle: string, columns: readonly TableColumn<Row>[]): Uint8Array {
    const marks = new Uint8Array(this.#rows.length)
    const hasDigit = /\p{Nd}/u.test(needle)
    for (const column of columns) {
      if (hasDigit || !this.#showsOnlyNumbers(column)) this.#mark(marks, needle, column)
    }
    return marks
  }

  /** Such a column needs no texts, which are slow to make, for a word without a digit. */
  #showsOnlyNumbers({ definition, valueOf }: TableColumn<Row>): boolean {
    if (typeof definition.format === 'function') return false
    return this.#rows.every((row) => {
      const value = valueOf(row)
      return isNumber(value) || isEmptyCell(value)
    })
  }

  #mark(marks: Uint8Array, needle: string, column: TableColumn<Row>): void {
    const blocks = this.#blocks.get(column) ?? []
    const textOf = searchedText(column, this.#locale)
    for (let first = 0; first < this.#rows.length; first += BLOCK_SIZE) {
      const block = (blocks[first / BLOCK_SIZE] ??= new Block(this.#rows, first, textOf))
      const { text } = block
      let row = 0
      for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, block.starts[++row])) {
        while ((block.starts[row + 1] as number) <= at) row++
        marks[first + row] = 1
      }
    }
  }
}
