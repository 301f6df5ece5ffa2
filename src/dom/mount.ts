import { handleError } from '../core/errors.js'
import { contextKey, provide } from '../core/reactive/context.js'
import { batch } from '../core/reactive/graph.js'
import { activeScope, createScope, onCleanup, runInScope } from '../core/reactive/scope.js'
import { untracked } from '../core/reactive/tracking.js'
import { adoptStyles } from '../styling/sheets.js'
import { type Child, removeSpan, spanOf, toNode } from './children.js'

/** Where the view of a scope is mounted. */
export const mountPointKey = /* @__PURE__ */ contextKey<Element | ShadowRoot | undefined>(
  'mount point',
  () => undefined,
)

/**
 * Appends a view to an element or a shadow root. Returns a function that removes it and ends all
 * that it started. If the view throws, nothing of it stays.
 */
export function mount(target: Element | ShadowRoot, view: () => Child): () => void {
  if (!(target instanceof Node)) {
    throw new TypeError(`mount needs an element or a shadow root, but got ${String(target)}.`)
  }
  if (typeof view !== 'function') {
    throw new TypeError('mount needs a function that makes the view: mount(target, () => view).')
  }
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
  const scope = activeScope
  queueMicrotask(() => {
    try {
      if (!scope?.disposed) runInScope(scope, work)
    } catch (error) {
      handleError(error, scope?.onError)
    }
  })
}
