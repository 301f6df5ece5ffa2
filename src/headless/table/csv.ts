import { check } from '../../core/check.js'
import { aList } from '../../core/kinds.js'
import { numberFormat } from '../../i18n/intl.js'
import { cellText, isEmptyCell, isNumber } from './cell-text.js'
import {
  type ColumnDefinition,
  type DataColumn,
  resolveColumns,
  type TableColumn,
} from './column.js'

/** How `toCsv` spells numbers and separates fields. */
export interface CsvOptions {
  /**
   * Writes for the spreadsheets of a locale. Where its decimal mark is a comma, so is the file's,
   * and semicolons separate the fields. Default: commas and points, as RFC 4180 has them.
   */
  locale?: string
}

/** What a spreadsheet takes for the start of a formula, in its wide forms and after spaces too. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/

function textField(text: string): string {
  const inert = FORMULA.test(text) ? `'${text}` : text
  // Spreadsheets may split at any of these, whichever the file uses.
  return /[",;\t\r\n]|^ | $/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert
}

function fieldOf<Row>(column: TableColumn<Row>, row: Row, decimalMark: string): string {
  const { format } = column.definition
  const value = column.valueOf(row)
  if (isEmptyCell(value)) return ''
  // Numbers and dates are written bare, so that a spreadsheet can calculate with them.
  if (isNumber(value) && Number.isFinite(Number(value)))
    return String(value).replace('.', decimalMark)
  if (value instanceof Date) return value.toISOString()
  return textField(cellText(value, row, typeof format === 'function' ? format : undefined, 'en'))
}

/**
 * Rows as CSV by RFC 4180, under a line of titles. Columns without a value are left out. Text that
 * a spreadsheet would run as a formula gets an apostrophe in front.
 */
export function toCsv<Row>(
  rows: readonly Row[],
  columns: readonly DataColumn<NoInfer<Row>>[],
  { locale = 'en' }: CsvOptions = {},
): string {
  check('toCsv', 'rows', rows, aList)
  check('toCsv', 'columns', columns, aList)
  const usesComma = numberFormat(locale).format(1.5).includes(',')
  const [separator, decimalMark] = usesComma ? [';', ','] : [',', '.']
  const written = resolveColumns<Row, ColumnDefinition<Row>>(columns).filter(
    ({ hasValue }) => hasValue,
  )

  // A line of one empty field would read as no row at all.
  const line = (fields: string[]): string => `${fields.join(separator) || '""'}\r\n`
  const titles = line(written.map((column) => textField(column.title())))
  const lines = rows.map((row) => line(written.map((column) => fieldOf(column, row, decimalMark))))
  return titles + lines.join('')
}
