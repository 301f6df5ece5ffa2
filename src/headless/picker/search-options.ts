import type { Reactive } from '../../core/reactive/readable.js'

/** Gets the items for a query. `signal` aborts once the answer is no longer wanted. */
export type ItemLoader<T> = (
  query: string,
  context: { signal: AbortSignal },
) => PromiseLike<readonly T[]> | readonly T[]

/**
 * `(item) => text`, or `(items, query) => matches`. It is typed as one function because the
 * compiler infers no parameters from a union of two.
 */
export type FilterBy<T> = (subject: T & readonly T[], query: string) => string | readonly T[]

/** How a combobox finds its items. */
export interface SearchOptions<T> {
  /** A list or a readable, which is filtered here, or `async (query, { signal }) => matches`. */
  items: Reactive<readonly T[]> | ItemLoader<T>
  /**
   * How a list is filtered: `(item) => text` gives the text to look in, and `(items, query) =>
   * matches` does it all. Default: the label holds the query, whatever their case and accents.
   */
  filterBy?: FilterBy<NoInfer<T>>
  /**
   * How many options show at most. A hint says when there are more.
   * @default 20
   */
  maximumDisplayedItems?: Reactive<number | undefined>
  /** How long typing must pause before a search starts. Default: 50 for async items, or else 0. */
  inputDebounceMillis?: Reactive<number | undefined>
  /** How long results must stand before they show. Default: 50 for async items, or else 0. */
  renderDebounceMillis?: Reactive<number | undefined>
}

/** What a search has found. */
export interface SearchResults<T> {
  /** The text that they are for. It lags behind the input while the next ones load. */
  readonly query: string
  /** The matches to show, up to `maximumDisplayedItems`. */
  readonly items: readonly T[]
  /** Whether more was found than `maximumDisplayedItems`. */
  readonly truncated: boolean
  /** While `loading`, the other fields are those of the search before. */
  readonly status: 'ready' | 'loading' | 'failed'
  /** What a failed search has thrown. */
  readonly error?: unknown
}
