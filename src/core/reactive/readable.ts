import { needsFunction } from '../needs-function.js'
import { effect } from './effect.js'
import { Computed } from './graph.js'
import { untracked } from './tracking.js'
import { activeScope, onCleanup, runInScope } from './scope.js'

/** A value that changes over time. */
export interface Readable<T> {
  /** The value now. Reading it inside `derived`, `effect` or a view makes that follow it. */
  readonly current: T
  /** Calls `listener` now and after each change, until the scope ends or the result is called. */
  subscribe(listener: (value: T) => void): () => void
}

/** What a prop that can change takes: a plain value, a readable, or a function that reads some. */
export type Reactive<T> = T | Readable<T> | (() => T)

export abstract class BaseReadable<T> implements Readable<T> {
  /** Gives `current`. */
  protected abstract get(): T

  get current(): T {
    return this.get()
  }

  /** With no setter, an assignment outside strict mode would do nothing, and not say so. */
  set current(_: T) {
    throw new TypeError('current is read-only. Use set.')
  }

  subscribe(listener: (value: T) => void): () => void {
    const scope = activeScope
    const value = new Computed(() => runInScope(scope, () => this.current))
    return effect(() => {
      const current = value.get()
      untracked(() => listener(current))
    })
  }

  /** Lets another copy of the kit tell that this is a readable which it cannot follow. */
  get isTinct(): true {
    return true
  }
}

class GetterReadable<T> extends BaseReadable<T> {
  readonly #getter: () => T

  constructor(getter: () => T) {
    super()
    this.#getter = getter
  }

  protected get(): T {
    return this.#getter()
  }
}

/** A readable that calls `getter` at each read and caches nothing. */
export function readableOf<T>(getter: () => T): Readable<T> {
  return new GetterReadable(getter)
}

const OF_ANOTHER_COPY =
  'This store belongs to another copy of tinct-ui, whose changes this copy cannot follow. ' +
  'Install only one, or link it to a store of this copy: theirs.subscribe((value) => ours.set(value)).'

/** Whether `value` is a store or another readable. One that would never be seen to change throws. */
export function isReadable(value: unknown): value is Readable<unknown> {
  if (value instanceof BaseReadable) return true
  const other = value as Partial<BaseReadable<unknown>> | null | undefined
  if (other?.isTinct === true) throw new TypeError(OF_ANOTHER_COPY)
  return typeof other?.subscribe === 'function'
}

/** Whether `value` can change, as opposed to being a plain value. */
export function isReactive(value: unknown): value is Readable<unknown> | (() => unknown) {
  return typeof value === 'function' || (typeof value === 'object' && isReadable(value))
}

/** The present value of a plain value, a readable or a function. */
export function read<T>(source: Reactive<T>): T {
  if (typeof source === 'function') return (source as () => T)()
  return typeof source === 'object' && isReadable(source) ? source.current : source
}

/** Calls `listener`, untracked, with the value of `source` now and whenever it differs. */
export function watch<T>(source: Reactive<T>, listener: (value: T) => void): () => void {
  return readableOf(() => read(source)).subscribe(listener)
}

/** Makes a listener pass over the first value. */
export function afterFirst<T>(listener: (value: T) => void): (value: T) => void {
  let started = false
  return (value) => {
    if (started) listener(value)
    started = true
  }
}

/** Like `watch`, but passes over the first value. */
export function watchChanges<T>(source: Reactive<T>, listener: (value: T) => void): () => void {
  return watch(source, afterFirst(listener))
}

/** When a `derived` value counts as changed. */
export interface DerivedOptions<T> {
  /** Says that a new result means the same as the last, which is then kept. Default: `Object.is`. */
  equals?: (previous: T, next: T) => boolean
}

/** A read-only value computed from others: on demand, cached, and never from a half-made state. */
export function derived<T>(compute: () => T, { equals }: DerivedOptions<T> = {}): Readable<T> {
  needsFunction('derived', compute)
  const scope = activeScope
  const node = new Computed<T>((previous) => {
    const next = runInScope(scope, compute)
    return previous !== undefined && equals?.(previous, next) ? previous : next
  })
  node.retained = true
  onCleanup(() => {
    node.retained = false
    if (!node.subs) node.unwatched()
  })
  return readableOf(() => node.get())
}
