import { check } from '../../core/check.js'
import { handleError } from '../../core/errors.js'
import { aList } from '../../core/kinds.js'
import { provide } from '../../core/reactive/context.js'
import { activeScope, onCleanup, type Scope, ScopeNode } from '../../core/reactive/scope.js'
import { type Replacement, type Service, ServiceError } from './service.js'
import { type Planned, startOrder } from './start-order.js'

/** What `startServices` does differently, mostly for a test. */
export interface StartServicesOptions {
  /** Other definitions for some services, from `replaceService`. */
  replace?: readonly Replacement[]
}

/** Services that are running. */
export interface Services {
  /** One of them. Throws if it is not running. */
  get<T>(service: Service<T>): T
  /** Runs `work` in a scope where `inject` gives each of them. */
  provide<R>(work: () => R): R
  /** Stops them one by one, each before those that it needs. A failure is reported, and passed. */
  stop(): Promise<void>
}

interface Running extends Planned {
  readonly value: unknown
  readonly scope: Scope
}

async function stopOne({ service, definition, value, scope }: Running): Promise<void> {
  try {
    await definition.stop?.(value)
  } catch (cause) {
    handleError(new ServiceError(service.name, 'stop', cause))
  }
  scope.dispose()
}

/**
 * Starts services and all that they need, each as soon as its needs are met. They stop when the
 * calling scope ends. If one fails, the others are stopped, and this rejects with a `ServiceError`.
 */
export async function startServices(
  services: readonly Service<unknown>[],
  { replace = [] }: StartServicesOptions = {},
): Promise<Services> {
  check('startServices', 'services', services, aList)
  const order = startOrder(services, replace)
  const owner = activeScope
  const controller = new AbortController()
  const { signal } = controller
  const running = new Map<Service<unknown>, Running>()
  const starts = new Map<Service<unknown>, Promise<void>>()
  const starting = new Set<Scope>()
  let stopping: Promise<void> | undefined

  function get<T>(service: Service<T>): T {
    const found = running.get(service)
    return found ? (found.value as T) : service.fallback()
  }

  function provideAll<R>(work: () => R, [first, ...rest] = [...running.values()]): R {
    return first ? provide(first.service, first.value, () => provideAll(work, rest)) : work()
  }

  async function startOne(planned: Planned): Promise<void> {
    const { service, definition, needs } = planned
    await Promise.all(needs.flatMap(([, needed]) => starts.get(needed) ?? []))
    signal.throwIfAborted()
    const given = Object.fromEntries(needs.map(([name, needed]) => [name, get(needed)]))
    // Not owned: the owner's end would cut it off before its turn to stop.
    const scope = new ScopeNode(owner, false)
    starting.add(scope)
    let value: unknown
    try {
      value = await scope.run(() => definition.start(given, { signal }))
    } catch (cause) {
      scope.dispose()
      throw new ServiceError(service.name, 'start', cause)
    } finally {
      starting.delete(scope)
    }
    if (signal.aborted) await stopOne({ ...planned, value, scope })
    else running.set(service, { ...planned, value, scope })
  }

  async function stopAll(): Promise<void> {
    controller.abort(new DOMException('The services were stopped.', 'AbortError'))
    // One that is still starting is not waited for. If it does start, it is stopped then.
    for (const scope of starting) scope.dispose()
    for (const one of [...running.values()].reverse()) {
      await stopOne(one)
      running.delete(one.service)
    }
  }

  const stop = (): Promise<void> => (stopping ??= stopAll())
  const stopped = new Promise((resolve) => signal.addEventListener('abort', resolve))
  onCleanup(() => void stop())
  for (const planned of order) starts.set(planned.service, startOne(planned))
  try {
    await Promise.race([stopped, Promise.all(starts.values())])
    signal.throwIfAborted()
  } catch (error) {
    await stop()
    throw error
  }
  return { get, provide: (work) => provideAll(work), stop }
}
