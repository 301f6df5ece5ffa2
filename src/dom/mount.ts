import { check, type Kind, needsDom } from '../core/check.js'
import { handleError } from '../core/errors.js'
import { aFunction } from '../core/kinds.js'
import { contextKey, provide } from '../core/reactive/context.js'
import { batch } from '../core/reactive/graph.js'
import { activeScope, createScope, onCleanup, runInScope } from '../core/reactive/scope.js'
import { untracked } from '../core/reactive/tracking.js'
import { adoptStyles } from '../styling/sheets.js'
import { type Child, removeSpan, spanOf, toNode } from './children.js'
import { aView } from './kinds.js'

/** Where the view of a scope is mounted. */
export const mountPointKey = /* @__PURE__ */ contextKey<Element | ShadowRoot | undefined>(
  'mount point',
  () => undefined,
)

const aMountPoint: Kind = {
  name: 'an element or a shadow root',
  fits: (value) => value instanceof Node,
  advice: 'Pass what document.querySelector finds, once that is in the page.',
}

/**
 * Appends a view to an element or a shadow root. Returns a function that removes it and ends all
 * that it started. If the view throws, nothing of it stays.
 */
export function mount(target: Element | ShadowRoot, view: () => Child): () => void {
  needsDom('mount')
  check('mount', 'target', target, aMountPoint)
  check('mount', 'view', view, aView)
  const root = target.getRootNode()
  if (root instanceof ShadowRoot) adoptStyles(root)

  const scope = createScope()
  const show = (): void => {
    const node = provide(mountPointKey, target, () => toNode(view()))
    const span = spanOf(node)
    target.append(node)
    onCleanup(() => removeSpan(span))
  }
  try {
    batch(() => untracked(() => scope.run(show)))
  } catch (error) {
    scope.dispose()
    throw error
  }
  return () => batch(() => scope.dispose())
}

/** Runs `work` once the view that is being made is in place, before the browser paints it. */
export function onMount(work: () => void): void {
  check('onMount', 'argument', work, aFunction)
  const scope = activeScope
  queueMicrotask(() => {
    try {
      if (!scope?.disposed) runInScope(scope, work)
    } catch (error) {
      handleError(error, scope?.onError)
    }
  })
}
