import { check, needsDom } from '../../../core/check.js'
import { aText } from '../../../core/kinds.js'

/** Without this mark, spreadsheets read a file in the system's old encoding. */
const BYTE_ORDER_MARK = '\ufeff'

/** Has the browser save CSV text as a file, which spreadsheets open with all its letters intact. */
export function downloadCsv(csv: string, fileName: string): void {
  needsDom('downloadCsv')
  check('downloadCsv', 'text', csv, aText)
  check('downloadCsv', 'file name', fileName, aText)
  const link = document.createElement('a')
  link.href = URL.createObjectURL(
    new Blob([BYTE_ORDER_MARK, csv], { type: 'text/csv;charset=utf-8' }),
  )
  link.download = /\.csv$/i.test(fileName) ? fileName : `${fileName}.csv`
  link.click()
  // Some browsers start reading only once the user has confirmed.
  setTimeout(URL.revokeObjectURL.bind(URL, link.href), 60_000)
}
