import { check } from '../check.js'
import { aStore } from '../kinds.js'
import type { Store } from './types.js'

/** Changes to a list in a store. An index outside the list is a `RangeError`. */
export interface ListActions<T> {
  /** Appends elements. */
  add(...elements: T[]): void
  /** Puts an element before the one at `index`, or at the end if that is the list's length. */
  insert(index: number, element: T): void
  /** Removes the element at an index, or all that pass a test. */
  remove(which: number | ((element: T) => boolean)): void
  /** Moves an element so that it ends up at index `to`. */
  move(from: number, to: number): void
  /** Puts another element at `index`. */
  replace(index: number, element: T): void
}

/** The usual changes to a list, each of which writes a new array to the store. */
export function listOf<T>(store: Store<T[]> | Store<readonly T[]>): ListActions<T> {
  check('listOf', 'argument', store, aStore)
  const { id } = store
  const update = (change: (list: readonly T[]) => T[]): void => store.update(change)

  function checked(index: number, list: readonly T[], last = list.length - 1): number {
    if (Number.isInteger(index) && index >= 0 && index <= last) return index
    throw new RangeError(`There is no index ${index} in "${id}", a list of ${list.length}.`)
  }

  return {
    add: (...elements) => update((list) => [...list, ...elements]),
    insert: (index, element) =>
      update((list) => list.toSpliced(checked(index, list, list.length), 0, element)),
    remove: (which) =>
      update((list) =>
        typeof which === 'function'
          ? list.filter((element) => !which(element))
          : list.toSpliced(checked(which, list), 1),
      ),
    move: (from, to) =>
      update((list) =>
        list.toSpliced(checked(from, list), 1).toSpliced(checked(to, list), 0, list[from] as T),
      ),
    replace: (index, element) => update((list) => list.with(checked(index, list), element)),
  }
}
