import { handleError, handleErrorOnce } from '../errors.js'
import { batch } from '../reactive/graph.js'
import { untracked } from '../reactive/tracking.js'
import { activeScope, onCleanup, runInScope } from '../reactive/scope.js'
import { isThenable } from './job-queue.js'
import type { Root } from './root.js'
import type { EmittingHandler, Handler, HandlerResult, Store } from './types.js'

/** Makes the function that `store.handle` returns. */
export function createHandler<T, Args extends unknown[]>(
  store: Store<T>,
  root: Root,
  change: (value: T, ...args: Args) => HandlerResult<T>,
): Handler<Args> {
  const scope = activeScope

  function write(given: T, result: unknown): void {
    // Returning the value as given means "no change", and must not undo edits made meanwhile.
    if (Object.is(result, given)) return
    batch(() => {
      root.writer = handler
      try {
        if (typeof result === 'function') store.update(result as (latest: T) => T)
        else store.set(result as T)
      } finally {
        root.writer = undefined
      }
    })
  }

  function run(args: Args): Promise<void> | undefined {
    const given = store.current
    const result = runInScope(scope, () => change(given, ...args))
    if (isThenable(result)) return Promise.resolve(result).then((late) => write(given, late))
    write(given, result)
    return undefined
  }

  const handler: Handler<Args> = (...args) =>
    new Promise((resolve) => {
      const succeed = (): void => resolve(true)
      const fail = (error: unknown): void => {
        if (root.onError) handleError(error, root.onError)
        else handleErrorOnce(error)
        resolve(false)
      }
      root.jobs.add(() => {
        try {
          return untracked(() => run(args))?.then(succeed, fail) ?? succeed()
        } catch (error) {
          return fail(error)
        }
      })
    })
  return handler
}

/** Makes the function that `store.handleAndEmit` returns. */
export function createEmittingHandler<T, Event, Args extends unknown[]>(
  store: Store<T>,
  change: (value: T, context: { emit: (event: Event) => void }, ...args: Args) => HandlerResult<T>,
): EmittingHandler<Event, Args> {
  const subscriptions = new Set<{ listener: (event: Event) => unknown }>()

  function emit(event: Event): void {
    for (const { listener } of [...subscriptions]) {
      try {
        listener(event)
      } catch (error) {
        handleError(error)
      }
    }
  }

  function subscribe(listener: (event: Event) => unknown): () => void {
    const subscription = { listener }
    const stop = (): void => void subscriptions.delete(subscription)
    subscriptions.add(subscription)
    onCleanup(stop)
    return stop
  }

  const handler = store.handle((value, ...args: Args) => change(value, { emit }, ...args))
  return Object.assign(handler, { subscribe })
}
