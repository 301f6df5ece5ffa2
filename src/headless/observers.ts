import { onCleanup } from '../core/reactive/scope.js'

/** Calls `listener` once an element has its size, and at each change of it, until the scope ends. */
export function onResize(element: Element, listener: () => void): void {
  const observer = new ResizeObserver(listener)
  observer.observe(element)
  onCleanup(() => observer.disconnect())
}

/** Calls `listener` after each batch of changes to a node, until the scope ends. */
export function onMutation(
  node: Node,
  kinds: MutationObserverInit,
  listener: (changes: MutationRecord[]) => void,
): void {
  const observer = new MutationObserver(listener)
  observer.observe(node, kinds)
  onCleanup(() => observer.disconnect())
}
