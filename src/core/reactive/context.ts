import { check } from '../check.js'
import { aFunction, aText, having } from '../kinds.js'
import { activeScope, ScopeNode } from './scope.js'

/** Names a typed value that is passed down scopes. */
export interface ContextKey<T> {
  /** What an error calls the value. */
  readonly name: string
  /** Gives the value where none is provided. */
  readonly fallback: () => T
}

const aKey = /* @__PURE__ */ having('fallback', 'the result of contextKey')

/** Makes a key for `provide` and `inject`. With no `fallback`, a missing value is an error. */
export function contextKey<T>(name: string, fallback?: () => T): ContextKey<T> {
  check('contextKey', 'name', name, aText)
  if (fallback !== undefined) check('contextKey', 'fallback', fallback, aFunction)
  const fail = (): never => {
    throw new Error(`Nothing provides "${name}" here. Wrap the caller in provide(key, value, …).`)
  }
  return { name, fallback: fallback ?? fail }
}

/** Runs `work` in a new scope, in and below which `inject(key)` gives `value`. */
export function provide<T, R>(key: ContextKey<T>, value: NoInfer<T>, work: () => R): R {
  check('provide', 'key', key, aKey)
  check('provide', 'third argument', work, aFunction)
  const scope = new ScopeNode(activeScope)
  scope.provisions = { key, value, outer: scope.provisions }
  return scope.run(work)
}

/** The value provided nearest above the current scope. */
export function inject<T>(key: ContextKey<T>): T {
  for (let entry = activeScope?.provisions; entry; entry = entry.outer) {
    if (entry.key === key) return entry.value as T
  }
  check('inject', 'key', key, aKey)
  return key.fallback()
}
