import type { Readable } from '../reactive/readable.js'
import type { Message } from '../validation/message.js'
import type { Lens } from './lens.js'

/** The keys that `at` takes: fields of an object, indexes of an array, keys of a map. */
export type KeyOf<T> =
  NonNullable<T> extends ReadonlyMap<infer Key, unknown>
    ? Key
    : NonNullable<T> extends readonly unknown[]
      ? number
      : keyof NonNullable<T>

/** What lies at a key. */
export type PartAt<T, Key> = T extends null | undefined
  ? undefined
  : T extends ReadonlyMap<unknown, infer Value>
    ? Value | undefined
    : T[Key & keyof T]

/** The next value, or a function that makes it from the value at that later time. */
export type HandlerResult<T> = T | ((latest: T) => T) | Promise<T | ((latest: T) => T)>

/** Runs a change. Resolves to whether it ran without an error, and never rejects. */
export type Handler<Args extends unknown[] = []> = (...args: Args) => Promise<boolean>

/** A handler that also sends events. */
export interface EmittingHandler<Event, Args extends unknown[] = []> extends Handler<Args> {
  /** Calls `listener` with each event, until the scope ends or the result is called. */
  subscribe(listener: (event: Event) => unknown): () => void
}

/** An immutable value that can be replaced, watched, split into parts and validated. */
export interface Store<T> extends Readable<T> {
  /** The root's id and the keys down to here, such as `person.address.city`. */
  readonly id: string
  /** The place in the root's value, such as `.address.city`. Elements go by their present index. */
  readonly path: string

  /** Replaces the value. Outside `batch`, the DOM is up to date on return. */
  set(value: T): void
  /** Replaces the value with one made from it. */
  update(change: (value: T) => T): void

  /** The store of a field, an index or a map's key. Writing `undefined` deletes a map's entry. */
  at<Key extends KeyOf<T>>(key: Key): Store<PartAt<T, Key>>
  /** The store of what a lens sees. */
  map<Part>(lens: Lens<T, Part>): Store<Part>

  /**
   * Names a change. The handlers of one root run one at a time in call order, so a handler must
   * not await another of the same root. `set` and `update` never wait.
   */
  handle<Args extends unknown[] = []>(
    change: (value: T, ...args: Args) => HandlerResult<T>,
  ): Handler<Args>
  /** Like `handle`, for a change that also sends events to the handler's subscribers. */
  handleAndEmit<Event, Args extends unknown[] = []>(
    change: (
      value: T,
      context: { emit: (event: Event) => void },
      ...args: Args
    ) => HandlerResult<T>,
  ): EmittingHandler<Event, Args>
  /** Calls `handler` after each change but those that it made itself. Returns a way to stop. */
  syncBy(handler: (value: T) => unknown): () => void

  /** The messages of exactly this path. */
  readonly messages: Readable<readonly Message[]>
  /** The messages of this path and all below it. */
  readonly allMessages: Readable<readonly Message[]>
  /** Whether `allMessages` holds no error. True before validation has run. */
  readonly valid: Readable<boolean>
  /** Whether an async check of the root is under way. */
  readonly validating: Readable<boolean>
  /** Validates the root now, and resolves to whether this path and all below it are valid. */
  validate(): Promise<boolean>
  /** Clears the messages of this path and all below it. */
  resetMessages(): void
}
