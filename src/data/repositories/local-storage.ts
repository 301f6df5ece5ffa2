import { checkObject } from '../../core/check.js'
import { aFunction, aStore, aText } from '../../core/kinds.js'
import { encodeId } from '../http/url.js'
import { checkResource } from '../kinds.js'
import { decodeEntity, type EntityId, type Resource } from '../resource.js'
import { onOtherTab, withStorage } from '../storage/area.js'
import { type Entry, entryFormat, keyFor, type Versioning } from '../storage/entry.js'
import { StorageError } from '../storage/storage-error.js'
import { entityRepository } from './entity-repository.js'
import { queryRepository } from './query-repository.js'
import type { Backend, EntityRepository, ListOptions, QueryRepository } from './types.js'

/** What a repository in `localStorage` takes. */
export interface LocalStorageOptions extends Versioning {
  /** Names the entities in storage. Each has an entry of its own. */
  prefix: string
}

/** What `localStorageQuery` takes. */
export interface LocalStorageQueryOptions<T, Query> extends LocalStorageOptions, ListOptions<T> {
  /** Picks and sorts the entities for a query. Default: all, in the order they were added. */
  query?: (entities: T[], query: Query) => T[]
  /** Takes the error of each entry that cannot be read. Without it, one such fails the query. */
  onUnreadable?: (error: StorageError) => void
}

/** What a repository in `localStorage` has beyond any other. */
export interface FollowsOtherTabs {
  /** Calls `listener` when another tab has changed the entities, until the scope ends. */
  readonly onChange: (listener: () => unknown) => () => void
}

let lastOrder = 0

/** The time in microseconds, made to rise with each call. */
function nextOrder(): number {
  return (lastOrder = Math.max(lastOrder + 1, Date.now() * 1000))
}

interface LocalBackend<T> extends Backend<T>, FollowsOtherTabs {
  all(onUnreadable?: (error: StorageError) => void): T[]
}

function localBackend<T>(
  resource: Resource<T, EntityId>,
  options: LocalStorageOptions,
): LocalBackend<T> {
  const start = `${keyFor(options.prefix)}:`
  const keyOf = (id: EntityId): string => start + encodeId(id)
  const format = entryFormat(resource, options, (json) => decodeEntity(resource, json))

  function read(key: string): Entry<T> | undefined {
    const text = withStorage(key, (storage) => storage.getItem(key))
    if (text === null) return undefined
    const entry = format.parse(key, text)
    const id = String(resource.id(entry.value))
    if (start + encodeURIComponent(id) === key) return entry
    throw new StorageError('corrupt', `is corrupt: It holds the id "${id}".`, { key, text })
  }

  function all(onUnreadable?: (error: StorageError) => void): T[] {
    const keys = withStorage(start, Object.keys).filter((key) => key.startsWith(start))
    const entries = keys.sort().flatMap((key) => {
      try {
        return read(key) ?? []
      } catch (error) {
        if (!onUnreadable || !(error instanceof StorageError)) throw error
        onUnreadable(error)
        return []
      }
    })
    return entries.sort((a, b) => (a.order ?? 0) - (b.order ?? 0)).map(({ value }) => value)
  }

  return {
    all,
    isRemote: false,
    idOf: (entity) => resource.id(entity),
    isInitial: () => false,
    load(id) {
      const entry = read(keyOf(id))
      if (entry) return entry.value
      throw new StorageError('missing', 'does not exist.', { key: keyOf(id) })
    },
    save(entity) {
      const key = keyOf(resource.id(entity))
      // Reading throws rather than let an entry be overwritten that this app does not understand.
      const { order } = read(key) ?? { order: nextOrder() }
      const text = format.print(key, { value: entity, order })
      withStorage(key, (storage) => storage.setItem(key, text))
      return entity
    },
    remove(id) {
      const key = keyOf(id)
      withStorage(key, (storage) => storage.removeItem(key))
    },
    onChange: (listener) => onOtherTab((key) => key.startsWith(start), listener),
  }
}

/** A repository of single entities in `localStorage`. The app gives them their ids. */
export function localStorageEntity<T, Id extends EntityId>(
  resource: Resource<T, Id>,
  options: LocalStorageOptions,
): EntityRepository<T, Id> & FollowsOtherTabs {
  checkResource('localStorageEntity', resource)
  checkObject('localStorageEntity', 'options', options, { prefix: aText })
  const backend = localBackend(resource, options)
  return { ...entityRepository<T, Id>(backend), onChange: backend.onChange }
}

/** A repository of all the entities with a prefix in `localStorage`. */
export function localStorageQuery<T, Id extends EntityId, Query = void>(
  resource: Resource<T, Id>,
  options: LocalStorageQueryOptions<NoInfer<T>, Query>,
): QueryRepository<T, Id, Query> & FollowsOtherTabs {
  checkResource('localStorageQuery', resource)
  checkObject(
    'localStorageQuery',
    'options',
    options,
    { prefix: aText },
    { store: aStore, query: aFunction },
  )
  const { query: pick = (entities) => entities, onUnreadable } = options
  const backend = localBackend(resource, options)
  const find = (query: Query): T[] => pick(backend.all(onUnreadable), query)
  return { ...queryRepository<T, Id, Query>(backend, find, options), onChange: backend.onChange }
}
