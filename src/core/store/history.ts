import { check } from '../check.js'
import { aStore } from '../kinds.js'
import { batch, Signal } from '../reactive/graph.js'
import { untracked } from '../reactive/tracking.js'
import { type Readable, readableOf, watchChanges } from '../reactive/readable.js'
import type { Store } from './types.js'

/** How `historyOf` records a store's changes. */
export interface HistoryOptions {
  /** How many steps can be undone; older ones are forgotten. Default: 100. */
  capacity?: number
}

/** The earlier values of a store. */
export interface StoreHistory {
  /** Whether there is an earlier value to go back to. */
  readonly canUndo: Readable<boolean>
  /** Whether there is an undo to take back. */
  readonly canRedo: Readable<boolean>
  /** Goes back a step, if there is one. */
  undo(): void
  /** Takes back an undo, if nothing has changed since. */
  redo(): void
  /** Forgets all steps and keeps the present value. */
  clear(): void
}

/** Records the changes of a store until the scope ends. A batch is one step. */
export function historyOf<T>(
  store: Store<T>,
  { capacity = 100 }: HistoryOptions = {},
): StoreHistory {
  check('historyOf', 'argument', store, aStore)
  if (!(capacity >= 1)) throw new RangeError(`A history's capacity is at least 1, not ${capacity}.`)

  const past = new Signal<readonly T[]>([])
  const future = new Signal<readonly T[]>([])
  let present = untracked(() => store.current)

  function record(): void {
    const value = store.current
    if (Object.is(value, present)) return
    past.set([...past.value, present].slice(-capacity))
    future.set([])
    present = value
  }

  /** Inside a batch the latest change has not been recorded yet, so every action does that first. */
  const action = (work: () => void) => (): void =>
    batch(() =>
      untracked(() => {
        record()
        work()
      }),
    )

  function travel(from: Signal<readonly T[]>, to: Signal<readonly T[]>): void {
    if (from.value.length === 0) return
    to.set([...to.value, present])
    store.set(from.value.at(-1) as T)
    from.set(from.value.slice(0, -1))
    present = store.current
  }

  watchChanges(store, record)
  return {
    canUndo: readableOf(() => past.get().length > 0),
    canRedo: readableOf(() => future.get().length > 0),
    undo: action(() => travel(past, future)),
    redo: action(() => travel(future, past)),
    clear: action(() => {
      past.set([])
      future.set([])
    }),
  }
}
