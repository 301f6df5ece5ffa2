import { onCleanup } from '../core/reactive/scope.js'
import { listen } from '../dom/events.js'
import { focusedElement } from '../dom/focus.js'

/** Calls `recover` when the element that has the focus in `area` is removed or disabled. */
export function onFocusLost(area: HTMLElement, recover: () => void): void {
  let focused: Element | undefined
  const isGone = (element: Element): boolean => !element.isConnected || element.matches(':disabled')

  listen(area, 'focusin', ({ target }) => (focused = target as Element))
  function onFocusOut({ target, relatedTarget }: FocusEvent): void {
    if (relatedTarget) focused = undefined
    // Some browsers send this as they remove an element, while it is still there.
    queueMicrotask(() => {
      if (focused === target && !isGone(focused)) focused = undefined
    })
  }
  // Before any listener that removes the element because the user has left it.
  listen(area, 'focusout', onFocusOut, { capture: true })

  const observer = new MutationObserver(() => {
    if (!focused || !isGone(focused)) return
    const isNowhere = (focusedElement() ?? focused) === focused
    focused = undefined
    if (isNowhere && area.isConnected) recover()
  })
  observer.observe(area, { childList: true, subtree: true, attributeFilter: ['disabled'] })
  onCleanup(() => observer.disconnect())
}
