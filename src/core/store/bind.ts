import { check } from '../check.js'
import { aStore } from '../kinds.js'
import { untracked } from '../reactive/tracking.js'
import { type Reactive, watch, watchChanges } from '../reactive/readable.js'
import { createScope } from '../reactive/scope.js'
import type { Store } from './types.js'

/** Writes `source` to `target`, now and after each change. Returns a function that unbinds. */
export function bind<T>(source: Reactive<T>, target: Store<T>): () => void {
  check('bind', 'target', target, aStore)
  return watch(source, (value) => target.set(value))
}

/** Keeps two stores equal, starting from the value of `first`. Returns a function that unbinds. */
export function bindBoth<T>(first: Store<T>, second: Store<T>): () => void {
  check('bindBoth', 'first argument', first, aStore)
  check('bindBoth', 'second argument', second, aStore)
  // A lens may hand back another object than it was given. That echo must not travel again.
  let echo: { store: Store<T>; value: T } | undefined

  function copy(from: Store<T>, to: Store<T>): void {
    const value = from.current
    if (echo?.store === from && Object.is(echo.value, value)) return
    to.set(value)
    echo = { store: to, value: to.current }
  }

  const scope = createScope()
  scope.run(() => {
    untracked(() => copy(first, second))
    watchChanges(first, () => copy(first, second))
    watchChanges(second, () => copy(second, first))
  })
  return () => scope.dispose()
}
