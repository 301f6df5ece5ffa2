import { effect } from '../../core/reactive/effect.js'
import { derived, type Readable } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import type { ItemList } from '../choice/items.js'
import { timer } from '../timer.js'
import type { FilterBy } from './search-options.js'
import { TextIndex } from './text-index.js'

/** Gives at least the first `limit` matches of a query. */
export type Finder<T> = (query: string, limit: number) => readonly T[]

/** The search of a list that is at hand. It indexes the list bit by bit while `isAboutToSearch`. */
export function localSearch<T>(
  list: ItemList<T>,
  filterBy: FilterBy<T> | undefined,
  isAboutToSearch: () => boolean,
): Finder<T> {
  if (filterBy && filterBy.length > 1) {
    return (query) => filterBy(list.all() as T & readonly T[], query) as readonly T[]
  }

  function textOf(item: T): string {
    const text = filterBy ? filterBy(item as T & readonly T[], '') : list.textOf(item)
    if (typeof text === 'string') return text
    const cause = filterBy
      ? 'filterBy must be (item) => text or (items, query) => matches'
      : 'itemFormat must give a text'
    throw new TypeError(
      `${list.component} cannot search an item: ${cause}, but gave ${typeof text}.`,
    )
  }

  const index: Readable<TextIndex<T>> = derived(() => {
    const items = list.all()
    // Labels may read a store, such as the locale. Reading one here has the index follow that.
    if (items.length > 0) textOf(items[0] as T)
    return new TextIndex(items, textOf)
  })

  effect(() => {
    if (!isAboutToSearch()) return
    const growing = index.current
    const later = timer()
    function grow(): void {
      try {
        if (growing.grow()) later.start(0, grow)
      } catch {
        // The search that needs this part meets the same error, and reports it.
      }
    }
    later.start(0, grow)
  })

  return (query, limit) => {
    const { current } = index
    return untracked(() => current.find(query, limit))
  }
}
