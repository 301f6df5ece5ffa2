import type { Filter, RangeFilter, SetFilter } from '../../../data/collection.js'
import { isoDay } from '../../../i18n/dates.js'
import { needleOf } from '../../list/text-block.js'
import { isEmptyCell, isNumber } from '../cell-text.js'
import type { TableColumn } from '../column.js'
import type { TextSearch } from './text-search.js'

/** What a `SetFilter` can hold. */
export type SetValue = SetFilter['values'][number]

/** A filter, with its column found. */
export interface ColumnFilter<Row> {
  readonly column: TableColumn<Row>
  readonly filter: Filter
}

const DAY = /^\d{4}-\d\d-\d\d$/

/** Whether a filter asks for anything. One that does not is as good as none. */
export function isActiveFilter(filter: Filter | null | undefined): filter is Filter {
  if (!filter) return false
  if (filter.type === 'text') return filter.text.trim() !== ''
  if (filter.type === 'set') return filter.values.length > 0
  return !isEmptyCell(filter.min) || !isEmptyCell(filter.max)
}

/** What a cell counts as in a set: each element of a list, and `null` for nothing. */
export function setValuesOf(value: unknown): SetValue[] {
  if (Array.isArray(value)) return value.length > 0 ? value.flatMap(setValuesOf) : [null]
  if (isEmptyCell(value)) return [null]
  if (value instanceof Date) return [value.toISOString()]
  return [typeof value === 'number' || typeof value === 'boolean' ? value : String(value)]
}

/** A cell and a bound in a form that `<` compares. A bound that is a day covers all of that day. */
function comparable(value: unknown, bound: number | string): [number | string, number | string] {
  const isDay = typeof bound === 'string' && DAY.test(bound)
  if (value instanceof Date) {
    if (!isDay) return [value.getTime(), new Date(bound).getTime()]
    return [isoDay(value.getTime() - value.getTimezoneOffset() * 60_000), bound]
  }
  if (isNumber(value) || typeof bound === 'number') return [Number(value), Number(bound)]
  return [isDay ? String(value).slice(0, bound.length) : String(value), bound]
}

function isInRange(value: unknown, { min, max }: RangeFilter): boolean {
  const holds = (bound: RangeFilter['min'], isLower: boolean): boolean => {
    if (bound === undefined || isEmptyCell(bound)) return true
    const [cell, limit] = comparable(value, bound)
    return isLower ? cell >= limit : cell <= limit
  }
  return !isEmptyCell(value) && holds(min, true) && holds(max, false)
}

function testOf(filter: RangeFilter | SetFilter): (value: unknown) => boolean {
  if (filter.type === 'range') return (value) => isInRange(value, filter)
  const wanted = new Set(filter.values)
  return (value) => setValuesOf(value).some((one) => wanted.has(one))
}

/**
 * Marks the rows that pass all filters and have each word of `search` in some column. With nothing
 * to filter by, it gives `undefined`.
 */
export function matchingMarks<Row>(
  rows: readonly Row[],
  texts: TextSearch<Row>,
  search: { text: string; columns: readonly TableColumn<Row>[] },
  filters: readonly ColumnFilter<Row>[],
): Uint8Array | undefined {
  const words = needleOf(search.text).split(/\s+/).filter(Boolean)
  if (words.length === 0 && filters.length === 0) return undefined

  const marks = new Uint8Array(rows.length).fill(1)
  function keep(passes: (index: number) => unknown): void {
    for (let index = 0; index < marks.length; index++) {
      if (marks[index] && !passes(index)) marks[index] = 0
    }
  }
  function keepText(needle: string, columns: readonly TableColumn<Row>[]): void {
    const found = texts.rowsWith(needle, columns)
    keep((index) => found[index])
  }

  for (const word of words) keepText(word, search.columns)
  for (const { column, filter } of filters) {
    if (filter.type === 'text') {
      keepText(needleOf(filter.text), [column])
    } else {
      const test = testOf(filter)
      keep((index) => test(column.valueOf(rows[index] as Row)))
    }
  }
  return marks
}
