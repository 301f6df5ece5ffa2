import { createScope } from '../core/reactive/scope.js'
import { listen } from '../dom/events.js'

/** How far a press has to travel to be a drag and not a click. */
export const DRAG_THRESHOLD = 6

interface Drag {
  /** An element that gets the pointer's events meanwhile, even over an iframe. */
  capture?: Element
  move(event: PointerEvent): void
  end?(isCancelled: boolean): unknown
}

/** Follows a pressed pointer until it is let go. Escape cancels. */
export function followPointer({ pointerId, isTrusted }: PointerEvent, drag: Drag): void {
  // An event that a script has made has no pointer to capture.
  if (isTrusted) drag.capture?.setPointerCapture(pointerId)
  const scope = createScope()
  function end(isCancelled: boolean): unknown {
    scope.dispose()
    return drag.end?.(isCancelled)
  }
  function follow(
    type: `pointer${'move' | 'up' | 'cancel'}`,
    hear: (event: PointerEvent) => unknown,
  ): void {
    listen(window, type, (event) => event.pointerId === pointerId && hear(event), { capture: true })
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return
    event.preventDefault()
    end(true)
  }

  scope.run(() => {
    follow('pointermove', (event) => drag.move(event))
    follow('pointerup', () => end(false))
    follow('pointercancel', () => end(true))
    listen(window, 'keydown', onKeyDown, { capture: true })
  })
}
