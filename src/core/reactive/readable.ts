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
  abstract get current(): T

  subscribe(listener: (value: T) => void): () => void {
    return watch(this, listener)
  }
}

class GetterReadable<T> extends BaseReadable<T> {
  readonly #getter: () => T

  constructor(getter: () => T) {
    super()
    this.#getter = getter
  }

  get current(): T {
    return this.#getter()
  }
}

/** A readable that calls `getter` at each read and caches nothing. */
export function readableOf<T>(getter: () => T): Readable<T> {
  return new GetterReadable(getter)
}

/** Whether `value` is a store or another readable. */
export function isReadable(value: unknown): value is Readable<unknown> {
  return typeof (value as Partial<Readable<unknown>> | null | undefined)?.subscribe === 'function'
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
  const scope = activeScope
  const value = new Computed(() => runInScope(scope, () => read(source)))
  return effect(() => {
    const current = value.get()
    untracked(() => listener(current))
  })
}

/** Like `watch`, but passes over the first value. */
export function watchChanges<T>(source: Reactive<T>, listener: (value: T) => void): () => void {
  let started = false
  return watch(source, (value) => {
    if (started) listener(value)
    started = true
  })
}

export interface DerivedOptions<T> {
  /** Says that a new result means the same as the last, which is then kept. Default: `Object.is`. */
  equals?: (previous: T, next: T) => boolean
}

/** A read-only value computed from others: on demand, cached, and never from a half-made state. */
export function derived<T>(compute: () => T, { equals }: DerivedOptions<T> = {}): Readable<T> {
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
