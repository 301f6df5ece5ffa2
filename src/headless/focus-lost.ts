import { listen } from '../dom/events.js'
import { focusedElement } from '../dom/focus.js'
import { onMutation } from './observers.js'

/** Calls `recover` when the element that has the focus in `area` is removed, hidden or disabled. */
export function onFocusLost(area: HTMLElement, recover: () => void): void {
  let focused: Element | undefined

  function isGone(element: Element): boolean {
    if (!element.isConnected || element.matches(':disabled')) return true
    return area.contains(element.closest('[inert], [hidden]'))
  }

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

  const attributeFilter = ['disabled', 'inert', 'hidden']
  onMutation(area, { childList: true, subtree: true, attributeFilter }, () => {
    if (!focused || !isGone(focused)) return
    const isNowhere = (focusedElement() ?? focused) === focused
    focused = undefined
    if (isNowhere && area.isConnected) recover()
  })
}
