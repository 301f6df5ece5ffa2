import { tabbable } from 'tabbable'
import { focusedElement } from '../../dom/focus.js'

/** The elements in `container` that Tab stops at, in order. */
export function tabStops(container: Element, includeContainer = false): HTMLElement[] {
  return tabbable(container, { includeContainer, getShadowRoot: true }) as HTMLElement[]
}

/** Whether Tab, or Shift+Tab, would take the focus out of `container`. */
export function tabLeaves(container: Element, event: KeyboardEvent): boolean {
  const stops = tabStops(container)
  const focused = focusedElement()
  if (!focused) return false
  const index = stops.indexOf(focused)
  if (index >= 0) return index === (event.shiftKey ? 0 : stops.length - 1)
  const side = event.shiftKey ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING
  return !stops.some((stop) => focused.compareDocumentPosition(stop) & side)
}

/** Takes Tab from the last stop of `container` to its first, and Shift+Tab the other way. */
export function wrapTab(container: Element, event: KeyboardEvent): void {
  // These hold several stops that only the browser knows.
  if (
    focusedElement()?.matches('[type^=date], [type=time], [type=month], [type=week], audio, video')
  )
    return
  if (!tabLeaves(container, event)) return
  event.preventDefault()
  tabStops(container)
    .at(event.shiftKey ? -1 : 0)
    ?.focus()
}
