import { handleError } from '../../core/errors.js'
import { batch, Signal } from '../../core/reactive/graph.js'
import { type Reactive, watchChanges } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import type { TreeKey } from './options.js'

interface Request {
  readonly controller: AbortController
  readonly done: Promise<boolean>
}

/** Gets a list, and stops when the signal aborts. */
type Fetch<T> = (signal: AbortSignal) => PromiseLike<readonly T[]> | readonly T[]

/** Lists that are loaded by key, each once. Only the latest request for a key can answer. */
export class Loader<T> {
  readonly lists = new Signal<ReadonlyMap<TreeKey, readonly T[]>>(new Map())
  /** Counts how often all lists have been dropped. */
  readonly round = new Signal(0)
  readonly #failures = new Signal<ReadonlyMap<TreeKey, unknown>>(new Map())
  readonly #requests = new Map<TreeKey, Request>()
  readonly #check: (list: readonly T[], key: TreeKey) => void

  /** `check` throws if a reply is unusable. A change of `loadKey` drops all lists. */
  constructor(loadKey: Reactive<unknown>, check: (list: readonly T[], key: TreeKey) => void) {
    this.#check = check
    watchChanges(loadKey, () => this.clear())
    onCleanup(() => this.#abortAll())
  }

  hasFailed(key: TreeKey): boolean {
    return this.#failures.get().has(key)
  }

  /** Why the latest request failed. */
  failureOf(key: TreeKey): unknown {
    return this.#failures.get().get(key)
  }

  /** Starts a request unless one is under way. Resolves to whether the list has come. */
  load(key: TreeKey, fetch: Fetch<T>): Promise<boolean> {
    let request = this.#requests.get(key)
    if (!request) {
      const controller = new AbortController()
      request = { controller, done: this.#run(key, fetch, controller.signal) }
      this.#requests.set(key, request)
      this.forgetFailure(key)
    }
    return request.done
  }

  set(key: TreeKey, list: readonly T[]): void {
    this.lists.set(new Map(this.lists.value).set(key, list))
  }

  abort(key: TreeKey): void {
    this.#requests.get(key)?.controller.abort()
    this.#requests.delete(key)
  }

  forgetFailure(key: TreeKey): void {
    const failures = new Map(this.#failures.value)
    if (failures.delete(key)) this.#failures.set(failures)
  }

  clear(): void {
    this.#abortAll()
    batch(() => {
      this.lists.set(new Map())
      this.#failures.set(new Map())
      this.round.set(this.round.value + 1)
    })
  }

  #abortAll(): void {
    for (const key of this.#requests.keys()) this.abort(key)
  }

  async #run(key: TreeKey, fetch: Fetch<T>, signal: AbortSignal): Promise<boolean> {
    let hasAnswered = false
    try {
      const list = await new Promise<readonly T[]>((resolve) => resolve(fetch(signal)))
      if (signal.aborted) return false
      hasAnswered = true
      this.#check(list, key)
      this.#requests.delete(key)
      this.set(key, list)
      return true
    } catch (error) {
      if (signal.aborted) return false
      this.#requests.delete(key)
      this.#failures.set(new Map(this.#failures.value).set(key, error))
      // A rejection is a state to show. An unusable reply is a fault of the app's as well.
      if (hasAnswered) handleError(error)
      return false
    }
  }
}
