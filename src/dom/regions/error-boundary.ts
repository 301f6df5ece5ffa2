import { check, needsDom } from '../../core/check.js'
import { Signal } from '../../core/reactive/graph.js'
import { activeScope } from '../../core/reactive/scope.js'
import type { Child } from '../children.js'
import { aView } from '../kinds.js'
import { render } from './render.js'

/**
 * Shows `fallback` in place of `view` if that throws, while it is built or in one of its effects
 * later on. `retry` builds the view anew. Errors of listeners and handlers pass the boundary by.
 */
export function errorBoundary(
  view: () => Child,
  fallback: (error: unknown, retry: () => void) => Child,
): DocumentFragment {
  needsDom('errorBoundary')
  check('errorBoundary', 'view', view, aView)
  check('errorBoundary', 'fallback', fallback, aView)
  const failure = new Signal<{ error: unknown } | undefined>(undefined)
  const retry = (): void => failure.set(undefined)

  function guardedView(): Child {
    // This is the scope of the view's own block, which every scope inside it takes after.
    if (activeScope) activeScope.onError = (error) => failure.set(failure.value ?? { error })
    return view()
  }

  return render(
    () => failure.get(),
    (failed) => (failed ? fallback(failed.error, retry) : guardedView()),
  )
}
