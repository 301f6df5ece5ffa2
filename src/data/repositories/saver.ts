import { dequal } from 'dequal'
import type { Backend } from './types.js'

/**
 * Saves entities. `syncBy` queues a call for each key press, and most of them find the work done,
 * so within a run of calls a server is not sent what it has just confirmed.
 */
export interface Saver<T> {
  save(entity: T): Promise<T>
  /** Says that an entity may no longer be as it was saved. */
  forget(id: unknown): void
  /** Ends the run. */
  reset(): void
}

/** Makes the saver of a repository. */
export function saverOf<T>(backend: Backend<T>): Saver<T> {
  const confirmed = new Map<string, T>()
  return {
    async save(entity) {
      const key = String(backend.idOf(entity))
      if (dequal(confirmed.get(key), entity)) return entity
      confirmed.delete(key)
      const saved = await backend.save(entity)
      if (backend.isRemote) confirmed.set(String(backend.idOf(saved)), saved)
      return saved
    },
    forget: (id) => void confirmed.delete(String(id)),
    reset: () => confirmed.clear(),
  }
}
