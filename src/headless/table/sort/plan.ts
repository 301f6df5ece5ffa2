import { check, checkObject } from '../../../core/check.js'
import { aList, aText } from '../../../core/kinds.js'
import type { SortKey } from '../../../data/collection.js'

/** A user's request to sort by a column. */
export interface SortRequest {
  /** The id of the column. */
  readonly column: string
  /** Whether Shift was held, to keep the other columns of the plan. */
  readonly additive: boolean
}

/** Makes the next sorting plan from a click on a header. */
export type SortReducer = (plan: readonly SortKey[], request: SortRequest) => readonly SortKey[]

/** The usual reducer: ascending, descending, then not at all. Shift keeps the other columns. */
export const cycleSorting: SortReducer = (plan, request) => {
  check('cycleSorting', 'plan', plan, aList)
  checkObject('cycleSorting', 'request', request, { column: aText })
  const { column, additive } = request
  const kept = additive ? plan : plan.filter((key) => key.column === column)
  const index = kept.findIndex((key) => key.column === column)
  if (index < 0) return [...kept, { column, direction: 'asc' }]
  if (kept[index]?.direction === 'desc') return kept.toSpliced(index, 1)
  return kept.with(index, { column, direction: 'desc' })
}

/** What is wrong with a step of a plan, if anything is. */
export function faultOfSortKey(key: SortKey, columnIds: readonly string[]): string | undefined {
  if (!columnIds.includes(key?.column)) {
    return `The sorting plan names the column "${key?.column}". There are: ${columnIds.join(', ')}.`
  }
  const direction: string = key.direction
  if (direction === 'asc' || direction === 'desc') return undefined
  return `The column "${key.column}" is sorted "${direction}", which is neither "asc" nor "desc".`
}
