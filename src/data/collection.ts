import { Signal } from '../core/reactive/graph.js'
import { type Readable, readableOf } from '../core/reactive/readable.js'

/** One step of a sorting plan. Later steps order the rows that the earlier ones find equal. */
export interface SortKey {
  readonly column: string
  readonly direction: 'asc' | 'desc'
}

/** Keeps the rows whose cell contains a text, ignoring case and accents. */
export interface TextFilter {
  readonly type: 'text'
  readonly text: string
}

/** Keeps the rows whose cell lies between two bounds, which are included. Either may be absent. */
export interface RangeFilter {
  readonly type: 'range'
  readonly min?: number | string
  readonly max?: number | string
}

/** Keeps the rows whose cell is one of some values. */
export interface SetFilter {
  readonly type: 'set'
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
  readonly filters: Filters
  readonly sorting: readonly SortKey[]
}

/** A query, and the range of its result from `start` up to but not including `end`. */
export interface RangeRequest extends CollectionQuery {
  readonly start: number
  readonly end: number
  /** Aborts when the reply is no longer wanted. Pass it to `fetch`. */
  readonly signal: AbortSignal
}

/** The items of a range, and how many items the whole query has. */
export interface RangeReply<T> {
  readonly items: readonly T[]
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
  const revision = new Signal(0)
  return {
    fetchRange,
    refresh: () => revision.set(revision.value + 1),
    revision: readableOf(() => revision.get()),
  }
}
