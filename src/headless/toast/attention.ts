import { Signal } from '../../core/reactive/graph.js'
import { listen } from '../../dom/events.js'
import { focusedElement } from '../../dom/focus.js'
import { returnFocus, type ReturnPoint, returnPointAt } from '../layers/focus-return.js'

/** The key that takes the focus to the toasts and back. */
export const HOTKEY = 'F8'

/** What the user is doing with the toasts. */
export interface Attention {
  /** Whether they are being pointed at or focused, or cannot be seen: then none may run out. */
  readonly isPaused: () => boolean
  /** Call before a toast goes. If it has the focus, that goes to another, or back. */
  readonly release: (toast: HTMLElement) => void
}

/** Follows pointer and focus in a region. `showing` gives its toasts, the newest last. */
export function followAttention(region: HTMLElement, showing: () => HTMLElement[]): Attention {
  const hovered = new Signal(false)
  const focused = new Signal(false)
  const hidden = new Signal(document.hidden)
  let cameFrom: ReturnPoint[] = []

  function leave(): void {
    focusedElement()?.blur()
    returnFocus(cameFrom)
  }

  // On the window, because a toast that is removed under the pointer sends no event of leaving.
  listen(window, 'pointerover', (event) => hovered.set(event.composedPath().includes(region)), {
    capture: true,
  })
  listen(region, 'pointerout', () => hovered.set(false))
  listen(document, 'visibilitychange', () => hidden.set(document.hidden))
  listen(region, 'focusout', () => focused.set(false))
  listen(region, 'focusin', ({ relatedTarget: from }) => {
    // A tap focuses too, and nothing would take that focus away again.
    focused.set(focusedElement()?.matches(':focus-visible') ?? false)
    if (from instanceof HTMLElement && !region.contains(from)) cameFrom = [returnPointAt(from)]
  })
  listen(window, 'keydown', (event) => {
    const newest = showing().at(-1)
    if (event.key !== HOTKEY || event.defaultPrevented || !newest) return
    event.preventDefault()
    const from = focusedElement() // The event's target would be only the host of a shadow root.
    if (from && region.contains(from)) return leave()
    newest.focus()
    cameFrom = from ? [returnPointAt(from)] : []
  })

  function release(toast: HTMLElement): void {
    const element = focusedElement()
    if (!element || !toast.contains(element)) return
    // After a click the focus must not stay here, where it would hold all other toasts up.
    const next = element.matches(':focus-visible')
      ? showing().findLast((other) => other !== toast)
      : undefined
    if (next) next.focus()
    else leave()
  }

  return { isPaused: () => hovered.get() || focused.get() || hidden.get(), release }
}
