import { dequal } from 'dequal'
import { handleError } from '../../core/errors.js'
import { derived, type Readable } from '../../core/reactive/readable.js'
import type { CollectionQuery, Filter, Filters, SortKey } from '../../data/collection.js'
import type { TableColumn } from './column.js'
import { isActiveFilter } from './rows/filter.js'
import { faultOfSortKey } from './sort/plan.js'

/** What a table asks of its rows. Each part is checked, and changes only when its content does. */
export interface TableQuery {
  /** The search text, trimmed. */
  readonly search: Readable<string>
  /** The filters that ask for something, by column id. */
  readonly filters: Readable<Filters>
  /** The steps of the sorting plan, the weightiest first. */
  readonly sorting: Readable<readonly SortKey[]>
  /** All three together. */
  readonly whole: Readable<CollectionQuery>
}

interface Given {
  readonly search: { readonly current: string }
  readonly filters: { readonly current: Filters }
  readonly sorting: { readonly current: readonly SortKey[] }
}

function faultOfFilter(id: string, filter: Filter, ids: readonly string[]): string | undefined {
  if (!ids.includes(id)) return `A filter names the column "${id}". There are: ${ids.join(', ')}.`
  if (filter.type === 'text' && typeof filter.text === 'string') return undefined
  if (filter.type === 'set' && Array.isArray(filter.values)) return undefined
  if (filter.type === 'range') return undefined
  return `The filter of "${id}" is no text, range or set filter: ${JSON.stringify(filter)}.`
}

/** A faulty part is reported and left out: a saved state may name a column that has since gone. */
function isSound(fault: string | undefined): boolean {
  if (fault) handleError(new Error(fault))
  return !fault
}

/** The query that is left of the app's state once its faulty parts are out. */
export function checkedQuery<Row>(
  given: Given,
  columns: Readable<readonly TableColumn<Row>[]>,
): TableQuery {
  const ids = (): string[] => columns.current.map(({ id }) => id)
  const sorting = (): SortKey[] =>
    (given.sorting.current ?? []).filter((key) => isSound(faultOfSortKey(key, ids())))
  const filters = (): Filters => {
    const entries = Object.entries(given.filters.current ?? {})
    return Object.fromEntries(
      entries.filter(
        ([id, filter]) =>
          filter && isSound(faultOfFilter(id, filter, ids())) && isActiveFilter(filter),
      ),
    )
  }
  const parts = {
    search: derived(() => (given.search.current ?? '').trim()),
    filters: derived(filters, { equals: dequal }),
    sorting: derived(sorting, { equals: dequal }),
  }
  const whole = derived(() => ({
    search: parts.search.current,
    filters: parts.filters.current,
    sorting: parts.sorting.current,
  }))
  return { ...parts, whole }
}
