import { handleError } from '../../core/errors.js'
import { effect } from '../../core/reactive/effect.js'
import { Signal } from '../../core/reactive/graph.js'
import { read, type Readable, readableOf } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { untracked } from '../../core/reactive/tracking.js'
import { isThenable } from '../../core/thenable.js'
import type { ItemList } from '../choice/items.js'
import { timer } from '../timer.js'
import { localSearch } from './local-search.js'
import type { ItemLoader, SearchOptions, SearchResults } from './search-options.js'

const MAXIMUM_ITEMS = 20
const ASYNC_DEBOUNCE = 50
const NOTHING = { query: '', items: [], truncated: false } as const

/** A search that follows a query. */
export interface Search<T> {
  readonly results: Readable<SearchResults<T>>
  /** Runs the latest search again. */
  readonly retry: () => void
}

function maximumOf<T>(component: string, { maximumDisplayedItems }: SearchOptions<T>): number {
  const maximum = read(maximumDisplayedItems) ?? MAXIMUM_ITEMS
  if (maximum >= 1) return Math.floor(maximum)
  throw new RangeError(
    `${component} needs a maximumDisplayedItems of 1 or more, but got ${maximum}.`,
  )
}

function resultsOf<T>(
  component: string,
  query: string,
  found: readonly T[],
  maximum: number,
): SearchResults<T> {
  if (!Array.isArray(found)) {
    throw new TypeError(`${component} needs an array from its search, but got ${typeof found}.`)
  }
  const items = (found as readonly T[]).slice(0, maximum)
  return { query, items, truncated: found.length > maximum, status: 'ready' }
}

/**
 * Searches for `query` while that is a text. Only the latest search can show its results, and they
 * stay when the query has gone, for a panel that is fading out.
 */
export function search<T>(
  options: SearchOptions<T>,
  list: ItemList<T>,
  query: Readable<string | undefined>,
  isFocused: () => boolean,
): Search<T> {
  const { items } = options
  const results = new Signal<SearchResults<T>>({ ...NOTHING, status: 'ready' })
  const attempts = new Signal(0)
  // A function with no parameter may be a reactive list, which only its answer tells.
  const isLocal = new Signal(typeof items !== 'function')
  const find = localSearch(list, options.filterBy, () => isLocal.get() && isFocused())
  let isUnderWay = false

  function run(text: string, isFirst: boolean): void {
    const local = isLocal.get()
    const maximum = maximumOf(list.component, options)
    const usualDelay = local ? 0 : ASYNC_DEBOUNCE
    // Opening the list is no typing, so there is no pause to wait for.
    const inputDelay = isFirst && !text ? 0 : (read(options.inputDebounceMillis) ?? usualDelay)
    const renderDelay = read(options.renderDebounceMillis) ?? usualDelay
    const later = timer()
    const after = (delay: number, work: () => void): void =>
      delay > 0 ? later.start(delay, work) : work()
    const request = new AbortController()
    onCleanup(() => request.abort())

    function fail(error: unknown): void {
      if (!request.signal.aborted) results.set({ ...NOTHING, query: text, status: 'failed', error })
    }

    function take(found: readonly T[]): void {
      if (request.signal.aborted) return
      const next = resultsOf(list.component, text, found, maximum)
      after(renderDelay, () => results.set(next))
    }

    /** A rejected request is a state to show. Anything else is a fault of the app's as well. */
    function guarded(work: () => void): void {
      try {
        work()
      } catch (error) {
        fail(error)
        handleError(error)
      }
    }

    function ask(): void {
      if (local) return take(find(text, maximum + 1))
      const load = items as ItemLoader<T>
      const answer = untracked(() => load(text, { signal: request.signal }))
      if (isThenable(answer)) answer.then((found) => guarded(() => take(found)), fail)
      else if (load.length > 0) take(answer)
      else {
        results.set(resultsOf(list.component, text, find(text, maximum + 1), maximum))
        isLocal.set(true)
      }
    }

    if (local) list.all() // A new list is searched anew, even if `ask` comes later.
    if (!local || inputDelay > 0 || renderDelay > 0) {
      results.set({ ...(isFirst ? NOTHING : results.value), error: undefined, status: 'loading' })
    }
    after(inputDelay, () => guarded(ask))
  }

  effect(() => {
    const text = query.current
    const isFirst = !isUnderWay
    attempts.get()
    isUnderWay = text !== undefined
    if (text !== undefined) run(text, isFirst)
  })

  return {
    results: readableOf(() => results.get()),
    retry: () => attempts.set(attempts.value + 1),
  }
}
