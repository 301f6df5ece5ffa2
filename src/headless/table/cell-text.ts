import { dateText } from '../../i18n/dates.js'
import { FRACTION_DIGITS, numberFormat } from '../../i18n/intl.js'

/** Turns a cell's value into its text. Date options also take ISO text such as `2024-03-01`. */
export type CellFormat<Row, Value> =
  | Intl.NumberFormatOptions
  | Intl.DateTimeFormatOptions
  // Taken from a method, so that a column of unknown values accepts a function of known ones.
  | { format(value: Value, row: Row): string }['format']

/** Years and ids are numbers too, so digits are grouped only where a column asks for it. */
const PLAIN_NUMBER: Intl.NumberFormatOptions = {
  useGrouping: false,
  maximumFractionDigits: FRACTION_DIGITS,
}

/** Whether a cell holds nothing: no value, no text, or a number or date that is none. */
export function isEmptyCell(value: unknown): boolean {
  if (value === null || value === undefined || value === '') return true
  return Number.isNaN(value instanceof Date ? value.getTime() : value)
}

/** Whether a cell holds a number of either type. */
export function isNumber(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint'
}

/** The text that a cell shows. */
export function cellText<Row>(
  value: unknown,
  row: Row,
  format: CellFormat<Row, unknown> | undefined,
  locale: string,
): string {
  if (typeof format === 'function') return String(format(value, row) ?? '')
  if (isEmptyCell(value)) return ''
  if (isNumber(value)) {
    return numberFormat(locale, format ?? PLAIN_NUMBER).format(value)
  }
  if (value instanceof Date || (format && typeof value === 'string')) {
    try {
      return dateText(value, locale, format)
    } catch (error) {
      // One row's bad date shows as it is, and does not take the search down with it.
      if (value instanceof Date) throw error
    }
  }
  return Array.isArray(value) ? value.join(', ') : String(value)
}
