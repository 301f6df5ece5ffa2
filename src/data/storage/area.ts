import { handleError } from '../../core/errors.js'
import { currentScope, onCleanup } from '../../core/index.js'
import { reasonOf } from '../../core/reason.js'
import { StorageError } from './storage-error.js'

/** Works on `localStorage`, the mere mention of which can throw. `key` is for the error. */
export function withStorage<R>(key: string, work: (storage: Storage) => R): R {
  try {
    return work(localStorage)
  } catch (cause) {
    if ((cause as Error).name === 'QuotaExceededError') {
      throw new StorageError('full', 'was not saved: storage is full.', { key, cause })
    }
    const problem = `is out of reach: storage is blocked or absent. ${reasonOf(cause)}`
    throw new StorageError('blocked', problem, { key, cause })
  }
}

/** Calls `listener` when another tab may have changed a key that matches, until the scope ends. */
export function onOtherTab(matches: (key: string) => boolean, listener: () => unknown): () => void {
  if (typeof addEventListener !== 'function') return () => {}
  const scope = currentScope()
  const controller = new AbortController()
  const { signal } = controller

  function notify(): void {
    try {
      if (scope) scope.run(listener)
      else listener()
    } catch (error) {
      handleError(error)
    }
  }

  function onStorage({ key, storageArea }: StorageEvent): void {
    if (storageArea === localStorage && (key === null || matches(key))) notify()
  }

  addEventListener('storage', onStorage, { signal })
  // A page in the back-forward cache gets no events.
  addEventListener('pageshow', ({ persisted }) => persisted && notify(), { signal })
  const stop = (): void => controller.abort()
  onCleanup(stop)
  return stop
}
