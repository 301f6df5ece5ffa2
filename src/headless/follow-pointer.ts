import { createScope } from '../core/reactive/scope.js'
import { listen } from '../dom/events.js'

/** How far a press has to travel to be a drag and not a click. */
export const DRAG_THRESHOLD = 6

interface Drag {
  move(event: PointerEvent): void
  end(isCancelled: boolean): unknown
}

/** Follows a pressed pointer until it is let go. Escape cancels. */
export function followPointer({ pointerId }: PointerEvent, drag: Drag): void {
  const scope = createScope()
  function end(isCancelled: boolean): unknown {
    scope.dispose()
    return drag.end(isCancelled)
  }
  scope.run(() => {
    listen(window, 'pointermove', (event) => event.pointerId === pointerId && drag.move(event))
    listen(window, 'pointerup', (event) => event.pointerId === pointerId && end(false))
    listen(window, 'pointercancel', (event) => event.pointerId === pointerId && end(true))
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return
      event.preventDefault()
      end(true)
    }
    listen(window, 'keydown', onKeyDown, { capture: true })
  })
}
