import { dequal } from 'dequal'
import { type Store, untracked } from '../../core/index.js'
import type { EntityId } from '../resource.js'
import { BatchError, type BatchFailure } from './batch-error.js'
import { Edits } from './edits.js'
import { rebase } from './rebase.js'
import { saverOf } from './saver.js'
import { turnsOf } from './turns.js'
import type { Backend, ListOptions, QueryRepository } from './types.js'

/** As many as a browser opens connections to one host, so that no time-out runs in its queue. */
const AT_ONCE = 6

/** Runs `work` on all items, a few at a time. It must not reject. */
async function forAll<Item>(items: readonly Item[], work: (item: Item) => unknown): Promise<void> {
  const waiting = items.values()
  const worker = async (): Promise<void> => {
    for (const item of waiting) await work(item)
  }
  await Promise.all(Array.from({ length: AT_ONCE }, worker))
}

/** One entity on its way to the back end. */
interface Save<T> {
  readonly given: T
  /** The latest version of what was given. */
  readonly entity: T
  /** What stood for it in the list when it was sent. */
  readonly row: T | undefined
  saved?: T
}

/** Makes the repository of lists for a back end. */
export function queryRepository<T, Id extends EntityId, Query>(
  backend: Backend<T>,
  find: (query: Query) => T[] | Promise<T[]>,
  options: ListOptions<T>,
): QueryRepository<T, Id, Query> {
  const store = options.store as Store<readonly T[]> | undefined
  const keyOf = (entity: T): string => String(backend.idOf(entity))
  const isNew = (entity: T): boolean => backend.isInitial(backend.idOf(entity))
  /** What tells rows apart: their id, or for want of one the object itself. */
  const identityOf = (entity: T): unknown => (isNew(entity) ? entity : keyOf(entity))
  const latestOr = (list: readonly T[]): readonly T[] => untracked(() => store?.current ?? list)

  const saver = saverOf(backend)
  const edits = new Edits(keyOf)
  /** The entities as the back end last gave them. */
  const known = new Map<string, T>()
  /** New entities that a call did create before it failed, which a repeat must not create again. */
  const created = new WeakMap<object, T>()
  const turns = turnsOf({
    begin: () => store && edits.begin(store),
    end() {
      edits.end()
      saver.reset()
    },
  })

  function conclude(list: readonly T[], failures: BatchFailure<T>[], total: number): T[] {
    edits.claim([list])
    store?.set(list)
    if (failures.length === 0) return latestOr(list) as T[]
    throw total === 1 ? failures[0]?.error : new BatchError(failures, total, list as T[])
  }

  /** The list with what was saved. It is the same list if that changes nothing. */
  function withSaved(list: readonly T[], saves: readonly Save<T>[]): readonly T[] {
    const next: (T | undefined)[] = [...list]
    const places = new Map(list.map((entity, index) => [identityOf(entity), index]))
    const placeOf = (entity: T): number | undefined => places.get(identityOf(entity))
    for (const { entity, row, saved } of saves) {
      if (saved === undefined) continue
      const place = placeOf(edits.latest(row ?? saved)) ?? placeOf(row ?? saved) ?? placeOf(saved)
      if (place === undefined) {
        if (!edits.wasRemoved(row ?? entity)) next.push(saved)
        continue
      }
      const latest = list[place] as T
      const merged = rebase(row ?? latest, saved, latest)
      // A socket may have brought the new entity before the reply did.
      next[placeOf(saved) ?? place] = undefined
      next[place] = merged
      // A queued call may hold this row as it was before the back end had its say.
      if (row === entity || row !== latest) edits.link(latest, merged)
    }
    const isSame = next.length === list.length && next.every((each, at) => each === list[at])
    return isSame ? list : next.filter((each) => each !== undefined)
  }

  function plan(list: readonly T[], entities: readonly T[]): Save<T>[] {
    const rows = new Map(list.map((entity) => [identityOf(entity), entity]))
    const saves = new Map<unknown, Save<T>>()
    for (const given of entities) {
      const twin = created.get(given as object)
      const entity = twin === undefined ? edits.latest(given) : (rows.get(keyOf(twin)) ?? twin)
      const row = rows.get(identityOf(entity)) ?? rows.get(given)
      saves.set(identityOf(entity), { given, entity, row })
    }
    return [...saves.values()]
  }

  async function saveAll(list: readonly T[], saves: Save<T>[], due = saves): Promise<T[]> {
    const failures: BatchFailure<T>[] = []
    await forAll(due, async (save) => {
      const { entity } = save
      try {
        known.delete(keyOf(entity))
        save.saved = await saver.save(entity)
        known.set(keyOf(save.saved), save.saved)
      } catch (error) {
        failures.push({ id: backend.idOf(entity), entity, error })
      }
    })
    for (const { given, saved } of saves) {
      if (failures.length === 0) created.delete(given as object)
      else if (saved !== undefined && isNew(given)) created.set(given as object, saved)
    }
    return conclude(withSaved(latestOr(list), saves), failures, due.length)
  }

  async function deleteAll(list: readonly T[], ids: readonly Id[]): Promise<T[]> {
    const failures: BatchFailure<T>[] = []
    const deleted = new Set<string>()
    await forAll(ids, async (id) => {
      try {
        known.delete(String(id))
        saver.forget(id)
        if (!backend.isInitial(id)) await backend.remove(id)
        deleted.add(String(id))
      } catch (error) {
        failures.push({ id, error })
      }
    })
    const latest = latestOr(list)
    const rest = latest.filter((entity) => !deleted.has(keyOf(entity)))
    return conclude(rest.length < latest.length ? rest : latest, failures, ids.length)
  }

  function checked(list: readonly T[]): readonly T[] {
    if (Array.isArray(list)) return latestOr(list)
    throw new TypeError('The first argument is the list to change, as `store.handle` passes it.')
  }

  const hasChanged = ({ entity, row }: Save<T>): boolean =>
    row !== entity || !dequal(known.get(keyOf(entity)), entity)

  return {
    query: (...given: unknown[]) =>
      turns.read(async () => {
        const hasList = given.length > 1 || Array.isArray(given[0])
        const found = await find(given[hasList ? 1 : 0] as Query)
        saver.reset()
        known.clear()
        for (const entity of found) known.set(keyOf(entity), entity)
        edits.claim(found)
        return found
      }),

    addOrUpdate: (list, entity) => turns.write(() => saveAll(list, plan(checked(list), [entity]))),

    updateMany: (list, entities) =>
      turns.write(() => {
        const saves = plan(checked(list), entities)
        return saveAll(list, saves, saves.filter(hasChanged))
      }),

    delete: (list, ids) =>
      turns.write(() => deleteAll(checked(list), [...new Set([ids].flat() as Id[])])),
  }
}
