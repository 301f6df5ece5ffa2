import { numberField } from '../../forms/number-field/number-field.js'
import type { HeaderTool } from '../data-table/column.js'
import { boundsFilter } from './bounds-filter.js'

/** How a `rangeFilter` shows and reads its bounds. */
export interface RangeFilterOptions {
  /** How the fields spell a number, such as `{ style: 'percent' }`. */
  formatOptions?: Intl.NumberFormatOptions
}

/** A column's `filter` that keeps the rows whose number lies between two bounds. */
export function rangeFilter({ formatOptions }: RangeFilterOptions = {}): HeaderTool {
  return boundsFilter<number>((value) =>
    numberField({ size: 'small', steppers: false, formatOptions, value }),
  )
}
