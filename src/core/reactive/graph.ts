/**
 * The nodes of the dependency graph. `alien-signals/system` links them and finds what is stale;
 * this file adds what its ready-made signals lack: scopes, errors that stay contained, and outer
 * effects that run before the effects inside them.
 */
import { createReactiveSystem, type Link, type ReactiveNode } from 'alien-signals/system'
import { handleError } from '../errors.js'
import { activeScope, enterScope, ScopeNode } from './scope.js'
import { observer, observeWith } from './tracking.js'

// The library's flags are an ambient const enum, which isolated modules cannot import.
const MUTABLE = 1
const WATCHING = 2
const RUNNING = 4
const DIRTY = 16
const PENDING = 32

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
    notify: (node) => (node as Effect).enqueue(),
    unwatched(node) {
      if (node instanceof Computed) node.release()
    },
  })

/** Drops the dependencies that the node's latest run did not read. */
function dropUnread(node: ReactiveNode): void {
  let stale = node.depsTail ? node.depsTail.nextDep : node.deps
  while (stale) stale = unlink(stale, node)
}

function isStale(node: ReactiveNode): boolean {
  if (node.flags & DIRTY) return true
  return (node.flags & PENDING) !== 0 && !!node.deps && checkDirty(node.deps, node)
}

function flush(): void {
  batchDepth++
  flushCount++
  const outer = observeWith(undefined)
  try {
    for (let index = 0; index < queue.length; index++) queue[index]?.runIfQueued()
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
  batchDepth++
  try {
    return work()
  } finally {
    endBatch()
  }
}

/** A value that is written from outside. */
export class Signal<T> implements ReactiveNode {
  flags = MUTABLE
  subs: Link | undefined
  subsTail: Link | undefined
  /** The latest value. Reading this field tracks nothing. */
  value: T
  private announced: T

  constructor(value: T) {
    this.value = this.announced = value
  }

  get(): T {
    if (this.flags & DIRTY && this.update() && this.subs) shallowPropagate(this.subs)
    if (observer) link(this, observer, linkVersion)
    return this.value
  }

  set(value: T): void {
    if (Object.is(value, this.value)) return
    writeCount++
    this.value = value
    this.flags = MUTABLE | DIRTY
    if (!this.subs) {
      this.update()
      return
    }
    propagate(this.subs, observer !== undefined)
    if (batchDepth === 0) flush()
  }

  update(): boolean {
    const changed = !Object.is(this.announced, this.value)
    this.flags = MUTABLE
    this.announced = this.value
    return changed
  }
}

/** A cached function of other nodes. What it throws is cached too, and thrown at each reader. */
export class Computed<T> implements ReactiveNode {
  flags = MUTABLE | DIRTY
  deps: Link | undefined
  depsTail: Link | undefined
  subs: Link | undefined
  subsTail: Link | undefined
  /** Whether it stays linked to its sources, and so cached, while nothing observes it. */
  retained = false
  private result: unknown
  private failed = false
  private readonly compute: (previous: T | undefined) => T

  constructor(compute: (previous: T | undefined) => T) {
    this.compute = compute
  }

  get(): T {
    if (this.flags & RUNNING) throw new Error('A derived value depends on itself.')
    if (!isStale(this)) this.flags = MUTABLE
    else if (this.update() && this.subs) shallowPropagate(this.subs)

    if (observer) link(this, observer, linkVersion)
    else if (!this.subs && !this.retained) this.release()

    if (this.failed) throw this.result
    return this.result as T
  }

  update(): boolean {
    const { result, failed } = this
    const outer = observeWith(this)
    linkVersion++
    this.depsTail = undefined
    this.flags = MUTABLE | RUNNING
    try {
      this.result = this.compute(failed ? undefined : (result as T))
      this.failed = false
    } catch (error) {
      this.result = error
      this.failed = true
    }
    observeWith(outer)
    this.flags &= ~RUNNING
    dropUnread(this)
    return failed !== this.failed || !Object.is(result, this.result)
  }

  /** Lets go of the sources, so that they do not keep this node alive. */
  release(): void {
    this.flags = MUTABLE | DIRTY
    this.depsTail = undefined
    dropUnread(this)
  }
}

/** A scope that runs its work again when something that the work read has changed. */
export abstract class Effect extends ScopeNode implements ReactiveNode {
  flags = WATCHING
  deps: Link | undefined
  depsTail: Link | undefined
  queued = false
  private lastFlush = 0
  private runsInFlush = 0

  constructor() {
    super(activeScope)
  }

  protected abstract work(): void

  /** Runs the work for the first time. */
  start(): this {
    batchDepth++
    this.execute()
    endBatch()
    return this
  }

  enqueue(): void {
    this.flags &= ~WATCHING
    this.queued = true
    queue.push(this)
  }

  runIfQueued(): void {
    if (!this.queued) return
    // An outer effect may be about to dispose this one, whose work could fail on the new state.
    for (let outer = this.parent; outer; outer = outer.parent) {
      if ((outer as Partial<Effect>).queued) (outer as Effect).runIfQueued()
    }
    this.queued = false
    if (this.disposed) return
    if (isStale(this) && !this.isLooping()) this.execute()
    else this.flags = WATCHING
  }

  override dispose(): void {
    this.depsTail = undefined
    dropUnread(this)
    super.dispose()
  }

  private isLooping(): boolean {
    this.runsInFlush = this.lastFlush === flushCount ? this.runsInFlush + 1 : 1
    this.lastFlush = flushCount
    if (this.runsInFlush <= MAX_RUNS_PER_FLUSH) return false
    handleError(new Error('An effect keeps changing a value that it reads, and was halted.'))
    // Settle the sources: a change passes only through nodes that are not stale already.
    for (let source = this.deps; source; source = source.nextDep) {
      const { dep } = source
      if (isStale(dep) && (dep as Computed<unknown>).update()) shallowPropagate(dep.subs ?? source)
    }
    return true
  }

  private execute(): void {
    this.clear()
    const outerScope = enterScope(this)
    const outerObserver = observeWith(this)
    linkVersion++
    this.depsTail = undefined
    this.flags = WATCHING | RUNNING
    try {
      this.work()
    } catch (error) {
      observeWith(undefined)
      handleError(error, this.onError)
    }
    observeWith(outerObserver)
    enterScope(outerScope)
    this.flags &= ~RUNNING
    if (this.disposed) this.depsTail = undefined
    dropUnread(this)
    // The work wrote to a value that it had read.
    if (this.flags & (DIRTY | PENDING)) this.enqueue()
  }
}
