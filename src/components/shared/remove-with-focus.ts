import { focusedElement } from '../../dom/focus.js'
import { returnFocus, returnPointAt } from '../../headless/layers/focus-return.js'

/** Runs work that may take an element out of the page, and moves a lost focus to its neighbour. */
export function removeWithFocus(element: HTMLElement, work: () => unknown): unknown {
  const focused = focusedElement()
  const point = focused && element.contains(focused) ? returnPointAt(focused) : undefined
  const result = work()
  function recover(): void {
    const now = focusedElement()
    const isLost = !now || (element.contains(now) && now.closest('[inert]'))
    if (point && isLost) returnFocus([point])
  }
  recover()
  // The work may wait for a server before it removes anything.
  return result instanceof Promise ? result.finally(recover) : result
}
