import type { Store } from '../../core/index.js'
import type { EntityId } from '../resource.js'

/** Loads and saves one entity. Each function fits `store.handle` as it is. */
export interface EntityRepository<T, Id extends EntityId = string> {
  /** Gets the entity with an id. */
  readonly load: {
    (id: Id): Promise<T>
    (current: T, id: Id): Promise<T>
  }
  /**
   * Saves an entity. Resolves to a function for `store.update`, which takes over what the back end
   * has changed, such as the id, and keeps the edits that were made meanwhile.
   */
  readonly addOrUpdate: (entity: T) => Promise<(latest: T) => T>
  /** Deletes an entity, and resolves to it. One that is gone already counts as deleted. */
  readonly delete: (entity: T) => Promise<T>
}

/** Loads and saves a list. Each function fits `store.handle` as it is, and gives the next list. */
export interface QueryRepository<T, Id extends EntityId = string, Query = void> {
  /** Gets the entities that match. A lone argument that is an array counts as the list. */
  readonly query: {
    (query?: Query): Promise<T[]>
    (list: readonly T[], query: Query): Promise<T[]>
  }
  /** Saves an entity, and puts it in the place of the one with its id, or at the end. */
  readonly addOrUpdate: (list: readonly T[], entity: T) => Promise<T[]>
  /** Does so for several, passing over those in the list that are as they were loaded or saved. */
  readonly updateMany: (list: readonly T[], entities: readonly T[]) => Promise<T[]>
  /** Deletes by one id or several. An entity that is gone already counts as deleted. */
  readonly delete: (list: readonly T[], ids: Id | readonly Id[]) => Promise<T[]>
}

/** What all repositories of lists take. */
export interface ListOptions<T> {
  /**
   * The store that holds the list. Give it if anything but handlers changes the list, such as a
   * field bound to a row: each write then goes into the list as it is when the reply comes.
   */
  store?: Store<T[]> | Store<readonly T[]>
}

/** Where entities are kept. */
export interface Backend<T> {
  readonly isRemote: boolean
  idOf(entity: T): EntityId
  /** Whether this is the id of entities that were never saved. */
  isInitial(id: EntityId): boolean
  load(id: EntityId): T | Promise<T>
  /** Gives the entity as it is kept now. */
  save(entity: T): T | Promise<T>
  remove(id: EntityId): void | Promise<void>
}
