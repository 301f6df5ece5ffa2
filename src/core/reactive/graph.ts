/**
 * The nodes of the dependency graph. `alien-signals/system` links them and finds what is stale;
 * this file adds what its ready-made signals lack: scopes, errors that stay contained, and outer
 * effects that run before the effects inside them.
 */
import { createReactiveSystem, type Link, type ReactiveNode } from 'alien-signals/system'
import { handleError } from '../errors.js'
import { needsFunction } from '../needs-function.js'
import { activeScope, enterScope, ScopeNode } from './scope.js'
import { observer, observeWith } from './tracking.js'

// The library's flags are an ambient const enum, which isolated modules cannot import.
const enum Flag {
  Mutable = 1,
  Watching = 2,
  Running = 4,
  Dirty = 16,
  Pending = 32,
}

const MAX_RUNS_PER_FLUSH = 100

const queue: Effect[] = []
let batchDepth = 0
let flushCount = 0
let linkVersion = 0

/** Counts all writes: while it stands still, nothing in the graph has changed. */
export let writeCount = 0

const { link, unlink, propagate, checkDirty, shallowPropagate } =
  /* @__PURE__ */ createReactiveSystem({
    update: (node) => (node as Signal<unknown> | Computed<unknown>).update(),
    notify: (node) => (node as Effect).notify(),
    unwatched: (node) => (node as Partial<Computed<unknown>>).unwatched?.(),
  })

/** Drops the dependencies that the node's latest run did not read. */
function dropUnread(node: ReactiveNode): void {
  let stale = node.depsTail ? node.depsTail.nextDep : node.deps
  while (stale) stale = unlink(stale, node)
}

function isStale(node: ReactiveNode): boolean {
  return !!(
    node.flags & Flag.Dirty ||
    (node.flags & Flag.Pending && node.deps && checkDirty(node.deps, node))
  )
}

function flush(): void {
  batchDepth++
  flushCount++
  const outer = observeWith(undefined)
  try {
    for (const effect of queue) effect.update()
  } finally {
    observeWith(outer)
    queue.length = 0
    batchDepth--
  }
}

function endBatch(): void {
  if (--batchDepth === 0 && queue.length > 0) flush()
}

/** Runs `work` and holds effects back until it returns, so that they see only its result. */
export function batch<T>(work: () => T): T {
  needsFunction('batch', work)
  batchDepth++
  try {
    return work()
  } finally {
    endBatch()
  }
}

/** A value that is written from outside. */
export class Signal<T> implements ReactiveNode {
  flags: number = Flag.Mutable
  subs: Link | undefined
  subsTail: Link | undefined
  /** The latest value. Reading this field tracks nothing. */
  declare value: T
  #announced: T

  constructor(value: T) {
    this.value = this.#announced = value
  }

  get(): T {
    if (this.flags & Flag.Dirty && this.update() && this.subs) shallowPropagate(this.subs)
    if (observer) link(this, observer, linkVersion)
    return this.value
  }

  set(value: T): void {
    if (Object.is(value, this.value)) return
    writeCount++
    this.value = value
    this.flags = Flag.Mutable | Flag.Dirty
    if (!this.subs) {
      this.update()
      return
    }
    propagate(this.subs, observer !== undefined)
    if (batchDepth === 0) flush()
  }

  update(): boolean {
    const changed = !Object.is(this.#announced, this.value)
    this.flags = Flag.Mutable
    this.#announced = this.value
    return changed
  }
}

/** A cached function of other nodes. What it throws is cached too, and thrown at each reader. */
export class Computed<T> implements ReactiveNode {
  flags: number = Flag.Mutable | Flag.Dirty
  deps: Link | undefined
  depsTail: Link | undefined
  subs: Link | undefined
  subsTail: Link | undefined
  /** Whether it stays linked to its sources, and so cached, while nothing observes it. */
  retained = false
  #result: unknown
  #failed = false
  readonly #compute: (previous: T | undefined) => T

  constructor(compute: (previous: T | undefined) => T) {
    this.#compute = compute
  }

  get(): T {
    if (this.flags & Flag.Running) throw new Error('A derived value depends on itself.')
    if (!isStale(this)) this.flags = Flag.Mutable
    else if (this.update() && this.subs) shallowPropagate(this.subs)

    if (observer) link(this, observer, linkVersion)
    else if (!this.subs && !this.retained) this.unwatched()

    if (this.#failed) throw this.#result
    return this.#result as T
  }

  update(): boolean {
    const result = this.#result
    const failed = this.#failed
    const outer = observeWith(this)
    linkVersion++
    this.depsTail = undefined
    this.flags = Flag.Mutable | Flag.Running
    try {
      this.#result = this.#compute(failed ? undefined : (result as T))
      this.#failed = false
    } catch (error) {
      this.#result = error
      this.#failed = true
    }
    observeWith(outer)
    this.flags &= ~Flag.Running
    dropUnread(this)
    return failed !== this.#failed || !Object.is(result, this.#result)
  }

  /** Lets go of the sources, so that they do not keep this node alive. */
  unwatched(): void {
    this.flags = Flag.Mutable | Flag.Dirty
    this.depsTail = undefined
    dropUnread(this)
  }
}

/** Whether an effect waits for the end of a batch. */
export function isQueued(effect: Effect): boolean {
  return !(effect.flags & Flag.Watching)
}

/** A scope that runs its work again when something that the work read has changed. */
export abstract class Effect extends ScopeNode implements ReactiveNode {
  flags: number = Flag.Watching
  deps: Link | undefined
  depsTail: Link | undefined
  #lastFlush = 0
  #runsInFlush = 0

  constructor() {
    super(activeScope)
  }

  protected abstract work(): void

  /** Runs the work for the first time. */
  start(): this {
    batchDepth++
    this.#execute()
    endBatch()
    return this
  }

  /** Queues the work. */
  notify(): void {
    this.flags &= ~Flag.Watching
    queue.push(this)
  }

  /** Runs the work if it is queued, and something that it read has really changed. */
  update(): void {
    if (this.flags & Flag.Watching) return
    // An outer effect may be about to dispose this one, whose work could fail on the new state.
    for (let outer = this.parent; outer; outer = outer.parent) {
      if (outer instanceof Effect) outer.update()
    }
    if (this.disposed) return
    if (isStale(this) && !this.#isLooping()) this.#execute()
    else this.flags = Flag.Watching
  }

  override dispose(): void {
    this.depsTail = undefined
    dropUnread(this)
    super.dispose()
  }

  #isLooping(): boolean {
    this.#runsInFlush = this.#lastFlush === flushCount ? this.#runsInFlush + 1 : 1
    this.#lastFlush = flushCount
    if (this.#runsInFlush <= MAX_RUNS_PER_FLUSH) return false
    handleError(new Error('An effect keeps changing a value that it reads.'))
    // Settle the sources: a change passes only through nodes that are not stale already.
    for (let source = this.deps; source; source = source.nextDep) {
      const { dep } = source
      if (isStale(dep) && (dep as Computed<unknown>).update()) shallowPropagate(dep.subs ?? source)
    }
    return true
  }

  #execute(): void {
    this.clear()
    const outerScope = enterScope(this)
    const outerObserver = observeWith(this)
    linkVersion++
    this.depsTail = undefined
    this.flags = Flag.Watching | Flag.Running
    try {
      this.work()
    } catch (error) {
      observeWith(undefined)
      handleError(error, this.onError)
    }
    observeWith(outerObserver)
    enterScope(outerScope)
    this.flags &= ~Flag.Running
    if (this.disposed) this.depsTail = undefined
    dropUnread(this)
    // The work wrote to a value that it had read.
    if (this.flags & (Flag.Dirty | Flag.Pending)) this.notify()
  }
}
