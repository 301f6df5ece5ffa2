import type { EntityId } from '../resource.js'
import { rebase } from './rebase.js'
import { saverOf } from './saver.js'
import { turnsOf } from './turns.js'
import type { Backend, EntityRepository } from './types.js'

/** Makes the repository of single entities for a back end. */
export function entityRepository<T, Id extends EntityId>(
  backend: Backend<T>,
): EntityRepository<T, Id> {
  const saver = saverOf(backend)
  const turns = turnsOf({ end: () => saver.reset() })
  const isSame = (a: T, b: T): boolean => String(backend.idOf(a)) === String(backend.idOf(b))
  /** New entities on their way, which a double click must not create twice. */
  const creating = new Map<T, Promise<T>>()

  function save(entity: T): Promise<T> {
    const saving = turns.write(() => saver.save(entity).finally(() => creating.delete(entity)))
    if (backend.isInitial(backend.idOf(entity))) creating.set(entity, saving)
    return saving
  }

  return {
    load: (...given: [Id] | [T, Id]) =>
      turns.read(() => {
        const id = given.length === 1 ? given[0] : given[1]
        saver.forget(id)
        return backend.load(id)
      }),

    async addOrUpdate(entity) {
      const saved = await (creating.get(entity) ?? save(entity))
      // The store may have gone on to another entity.
      return (latest) => (isSame(latest, entity) ? rebase(entity, saved, latest) : latest)
    },

    delete: (entity) =>
      turns.write(async () => {
        const id = backend.idOf(entity)
        saver.forget(id)
        if (!backend.isInitial(id)) await backend.remove(id)
        return entity
      }),
  }
}
