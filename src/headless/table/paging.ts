import { clamp } from '../../core/clamp.js'
import { derived, type Reactive, read, type Readable, watch } from '../../core/reactive/readable.js'
import type { CollectionQuery } from '../../data/collection.js'
import type { ControlValue } from '../field/value.js'
import type { TableQuery } from './query.js'
import type { RowSource } from './rows/source.js'

/** Which of the matching rows are on the page. Without a page size, all are. */
export interface TablePaging {
  /** Whether there is a page size. */
  readonly isPaged: Readable<boolean>
  /** From 1. It is the last one while the page that was asked for does not exist. */
  readonly page: Readable<number>
  /** How many pages the matching rows fill: at least 1. */
  readonly pageCount: Readable<number>
  /** The position of the page's first row. */
  readonly start: Readable<number>
  /** The position after the page's last row. */
  readonly end: Readable<number>
  /** Turns to a page, or to the nearest that exists. */
  goTo(page: number): void
}

/** A page size, checked. */
export function pageSizeOf(given: Reactive<number | undefined>): number | undefined {
  const size = read(given)
  if (size === undefined || (Number.isInteger(size) && size > 0)) return size
  throw new RangeError(`A table's pageSize is a whole number above 0, not ${size}.`)
}

/** Cuts the matching rows into pages. `asked` is the page that the app or the user wants. */
export function pagingState<Row>(
  source: RowSource<Row>,
  givenSize: Reactive<number | undefined>,
  asked: ControlValue<number>,
): TablePaging {
  const size = derived(() => pageSizeOf(givenSize))
  const pageCount = derived(() => Math.ceil(source.count.current / (size.current ?? Infinity)) || 1)
  const page = derived(() => {
    const wanted = Math.max(1, Math.floor(asked.current) || 1)
    // Until a collection has told its total, any page may exist.
    const isUnknown = source.total.current === undefined && source.count.current === 0
    return isUnknown ? wanted : Math.min(wanted, pageCount.current)
  })
  const start = derived(() => (page.current - 1) * (size.current ?? 0))
  return {
    isPaged: derived(() => size.current !== undefined),
    page,
    pageCount,
    start,
    end: derived(() => {
      const last = Math.min(source.count.current, start.current + (size.current ?? Infinity))
      return Math.max(start.current, last)
    }),
    goTo(wanted) {
      const next = clamp(wanted, 1, pageCount.current)
      if (next !== asked.current) asked.change(next)
    },
  }
}

/** A new query goes to the first page, unless a page is set with it, as from an address. */
export function restartOnNewQuery(
  query: TableQuery,
  asked: ControlValue<number>,
  paging: TablePaging,
): void {
  let last: { query: CollectionQuery; page: number } | undefined
  watch(
    () => ({ query: query.whole.current, page: asked.current }),
    (now) => {
      const restarts = last?.query !== now.query && last?.page === now.page
      last = now
      if (restarts) paging.goTo(1)
    },
  )
}
