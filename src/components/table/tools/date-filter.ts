import { dateField } from '../../forms/date-field/date-field.js'
import type { HeaderTool } from '../data-table/column.js'
import { boundsFilter } from './bounds-filter.js'

/** A column's `filter` that keeps the rows whose `Date` or ISO text lies between two days. */
export function dateFilter(): HeaderTool {
  return boundsFilter<string>((value) => dateField({ size: 'small', value }))
}
