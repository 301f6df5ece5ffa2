import { check } from '../core/check.js'
import { aFunction } from '../core/kinds.js'
import { Signal } from '../core/reactive/graph.js'
import { type Readable, readableOf } from '../core/reactive/readable.js'

/** One step of a sorting plan. Later steps order the rows that the earlier ones find equal. */
export interface SortKey {
  /** The id of a column, which is its field unless it has another. */
  readonly column: string
  /** `asc` puts the least value first. */
  readonly direction: 'asc' | 'desc'
}

/** Keeps the rows whose cell contains a text, ignoring case and accents. */
export interface TextFilter {
  readonly type: 'text'
  /** What the cell has to contain. */
  readonly text: string
}

/** Keeps the rows whose cell lies between two bounds, which are included. Either may be absent. */
export interface RangeFilter {
  readonly type: 'range'
  /** The least value: a number, or a date as ISO text. */
  readonly min?: number | string
  /** The greatest value: a number, or a date as ISO text. */
  readonly max?: number | string
}

/** Keeps the rows whose cell is one of some values. */
export interface SetFilter {
  readonly type: 'set'
  /** The values that pass. `null` stands for an empty cell. */
  readonly values: readonly (string | number | boolean | null)[]
}

/** A condition on one column. It is plain data, so it can be saved or sent to a server. */
export type Filter = TextFilter | RangeFilter | SetFilter

/** Conditions by column. A row has to meet all of them. */
export type Filters = Readonly<Record<string, Filter | undefined>>

/** Which items of a collection are wanted, and in which order. */
export interface CollectionQuery {
  /** Text to look for in all columns. Empty for none. */
  readonly search: string
  /** Conditions by column id. An item has to meet them all. */
  readonly filters: Filters
  /** The sorting plan. Empty for the source's own order. */
  readonly sorting: readonly SortKey[]
}

/** A query, and the range of its result from `start` up to but not including `end`. */
export interface RangeRequest extends CollectionQuery {
  /** The position of the first item that is wanted, from 0. */
  readonly start: number
  /** The position after the last item that is wanted. It may lie beyond the total. */
  readonly end: number
  /** Aborts when the reply is no longer wanted. Pass it to `fetch`. */
  readonly signal: AbortSignal
}

/** The items of a range, and how many items the whole query has. */
export interface RangeReply<T> {
  /** Those from `start` on, in order: fewer than asked for only at the end. */
  readonly items: readonly T[]
  /** How many items match the query, in all ranges together. */
  readonly total: number
}

/** Items that live elsewhere, such as on a server, which filters, sorts and pages them. */
export interface Collection<T> {
  /** Gets a range of the filtered and sorted items. */
  fetchRange(request: RangeRequest): Promise<RangeReply<T>>
  /** Says that the items have changed, so that whatever shows them fetches them again. */
  refresh(): void
  /** Goes up with each `refresh`. */
  readonly revision: Readable<number>
}

/** Makes a collection from the function that fetches a range of it. */
export function collectionOf<T>(fetchRange: Collection<T>['fetchRange']): Collection<T> {
  check('collectionOf', 'argument', fetchRange, aFunction)
  const revision = new Signal(0)
  return {
    fetchRange,
    refresh: () => revision.set(revision.value + 1),
    revision: readableOf(() => revision.get()),
  }
}
