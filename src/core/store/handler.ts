import { handleError } from '../errors.js'
import { batch } from '../reactive/graph.js'
import { untracked } from '../reactive/tracking.js'
import { activeScope, onCleanup, runInScope } from '../reactive/scope.js'
import { isThenable } from '../thenable.js'
import type { Job, Root } from './root.js'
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
    const latest = store.current
    const next = typeof result === 'function' ? (result as (latest: T) => T)(latest) : (result as T)
    if (Object.is(next, latest)) return
    batch(() => {
      store.set(next)
      root.writer = handler
    })
  }

  const handler: Handler<Args> = (...args) =>
    new Promise((resolve) => {
      const job = (): ReturnType<Job> => {
        const given = store.current
        const result = runInScope(scope, () => change(given, ...args))
        if (isThenable(result)) return result.then((late) => write(given, late))
        write(given, result)
      }
      if (root.jobs.push([job, resolve]) === 1) void drain(root)
    })
  return handler
}

/** Runs the jobs one at a time. It waits only for async ones, so the others end before it returns. */
async function drain({ jobs, onError }: Root): Promise<void> {
  for (; jobs[0]; jobs.shift()) {
    const [job, resolve] = jobs[0]
    try {
      const running = untracked(job)
      if (running) await running
      resolve(true)
    } catch (error) {
      handleError(error, onError)
      resolve(false)
    }
  }
}

/** Makes the function that `store.handleAndEmit` returns. */
export function createEmittingHandler<T, Event, Args extends unknown[]>(
  store: Store<T>,
  change: (value: T, context: { emit: (event: Event) => void }, ...args: Args) => HandlerResult<T>,
): EmittingHandler<Event, Args> {
  const listeners = new Set<(event: Event) => void>()

  function emit(event: Event): void {
    for (const listener of [...listeners]) {
      try {
        listener(event)
      } catch (error) {
        handleError(error)
      }
    }
  }

  function subscribe(listener: (event: Event) => unknown): () => void {
    // Each subscription has an entry of its own, even of the same function.
    const entry = (event: Event): unknown => listener(event)
    const stop = (): void => void listeners.delete(entry)
    listeners.add(entry)
    onCleanup(stop)
    return stop
  }

  return Object.assign(
    store.handle((value, ...args: Args) => change(value, { emit }, ...args)),
    { subscribe },
  )
}
