import { dequal } from 'dequal'
import { check } from '../check.js'
import { aStore } from '../kinds.js'
import { batch } from '../reactive/graph.js'
import { untracked } from '../reactive/tracking.js'
import { derived, type Readable, watchChanges } from '../reactive/readable.js'
import { RootStore, type StoreOptions } from './store-of.js'
import type { Store } from './types.js'

/** A working copy of another store. */
export interface Draft<T> extends Store<T> {
  /** Whether the content differs from the source's. An edit that was taken back does not count. */
  readonly isDirty: Readable<boolean>
  /** Validates, and writes to the source if valid. Resolves to whether it wrote. */
  commit(): Promise<boolean>
  /** Takes the source's value again and clears the messages. */
  revert(): void
}

/** Makes a working copy of `source`. It follows the source as long as it has no edits. */
export function draftOf<T, Metadata = void>(
  source: Store<T>,
  options: StoreOptions<T, Metadata> = {},
): Draft<T> {
  check('draftOf', 'source', source, aStore)
  let base = untracked(() => source.current)
  const draft = new RootStore(base, options)

  function revert(): void {
    batch(() => {
      draft.set(untracked(() => source.current))
      draft.resetMessages()
    })
  }

  async function commit(): Promise<boolean> {
    const board = draft.root.board.value
    // Not `validate`: without an async check, the source is written before this returns.
    board?.update()
    while (board?.pending.value) await board.pending.value
    if (board?.broken || !untracked(() => draft.valid.current)) return false
    source.set(untracked(() => draft.current))
    return true
  }

  watchChanges(source, (value) => {
    const untouched = dequal(draft.current, base)
    base = value
    if (untouched && !Object.is(draft.current, value)) revert()
  })

  const isDirty = derived(() => !dequal(draft.current, source.current))
  return Object.assign(draft, { isDirty, commit, revert })
}
