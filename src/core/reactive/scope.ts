import { type ErrorHandler, handleError } from '../errors.js'
import { untracked } from './tracking.js'

/** A lifetime. Effects, listeners and clean-ups made inside it end when it is disposed. */
export interface Scope {
  /** Whether it has ended. Work that resumes after an `await` can check this. */
  readonly disposed: boolean
  /** Runs `work` inside this scope, for instance to get back into it after an `await`. */
  run<T>(work: () => T): T
  /** Ends the scopes below, then runs the clean-ups, the latest first. */
  dispose(): void
}

/** One provided value, and the chain of those provided above it. */
export interface Provision {
  readonly key: object
  readonly value: unknown
  readonly outer: Provision | undefined
}

export let activeScope: ScopeNode | undefined

/** Makes `scope` the active one and returns the one to restore. */
export function enterScope(scope: ScopeNode | undefined): ScopeNode | undefined {
  const previous = activeScope
  activeScope = scope
  return previous
}

/** Runs `work` in `scope`, or outside all scopes. */
export function runInScope<T>(scope: ScopeNode | undefined, work: () => T): T {
  const previous = enterScope(scope)
  try {
    return work()
  } finally {
    activeScope = previous
  }
}

/** The scope tree. Children form a linked list, so that one leaves it in constant time. */
export class ScopeNode implements Scope {
  disposed = false
  declare readonly parent: ScopeNode | undefined
  provisions: Provision | undefined
  /** Takes the errors of effects in this scope in place of the app's handler. */
  onError: ErrorHandler | undefined
  #cleanups: (() => void)[] | undefined
  #lastChild: ScopeNode | undefined
  #older: ScopeNode | undefined
  #younger: ScopeNode | undefined

  /** A scope that is not `owned` inherits from its parent, but its maker has to dispose it. */
  constructor(parent: ScopeNode | undefined, owned = true) {
    this.parent = parent
    if (!parent) return
    this.provisions = parent.provisions
    this.onError = parent.onError
    if (!owned) return
    this.disposed = parent.disposed
    this.#older = parent.#lastChild
    if (this.#older) this.#older.#younger = this
    parent.#lastChild = this
  }

  run<T>(work: () => T): T {
    return runInScope(this, work)
  }

  addCleanup(cleanup: () => void): void {
    if (this.disposed) cleanup()
    else (this.#cleanups ??= []).push(cleanup)
  }

  dispose(): void {
    this.disposed = true
    const { parent } = this
    const older = this.#older
    const younger = this.#younger
    if (older) older.#younger = younger
    if (younger) younger.#older = older
    else if (parent && parent.#lastChild === this) parent.#lastChild = older
    this.#older = this.#younger = undefined
    this.clear()
  }

  /** Ends what the scope holds, and leaves the scope itself usable. */
  protected clear(): void {
    while (this.#lastChild) this.#lastChild.dispose()
    const cleanups = this.#cleanups
    if (!cleanups) return
    this.#cleanups = undefined
    for (const cleanup of cleanups.reverse()) {
      try {
        untracked(cleanup)
      } catch (error) {
        handleError(error)
      }
    }
  }
}

/** Makes a scope that ends with the current one, or when it is disposed. */
export function createScope(): Scope {
  return new ScopeNode(activeScope)
}

/** The scope that is running, if any. Keep it to come back to it after an `await`. */
export function currentScope(): Scope | undefined {
  return activeScope
}

/** Runs `cleanup` when the current scope ends, or before its effect runs again. */
export function onCleanup(cleanup: () => void): void {
  activeScope?.addCleanup(cleanup)
}
