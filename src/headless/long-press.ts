import { listen } from '../dom/events.js'
import { timer } from './timer.js'

/** How long a finger has to rest, in milliseconds, and how far it may drift, in pixels. */
const DURATION = 500
const DRIFT = 10

/** Calls `onPress` when a finger rests on an element. That press then makes no click and no menu. */
export function onLongPress(element: HTMLElement, onPress: (start: PointerEvent) => void): void {
  const later = timer()
  let start: PointerEvent | undefined
  let hasFired = false

  function cancel(): void {
    later.stop()
    start = undefined
  }

  listen(element, 'pointerdown', (event) => {
    cancel()
    hasFired = false
    if (event.pointerType !== 'touch' || !event.isPrimary) return
    start = event
    later.start(DURATION, () => {
      hasFired = true
      onPress(event)
    })
  })
  listen(element, 'pointermove', ({ clientX, clientY }) => {
    if (start && Math.hypot(clientX - start.clientX, clientY - start.clientY) > DRIFT) cancel()
  })
  listen(element, 'pointerup', cancel)
  listen(element, 'pointercancel', cancel)
  listen(element, 'contextmenu', (event) => start && event.preventDefault())
  listen(element, 'touchend', (event) => hasFired && event.cancelable && event.preventDefault())
}
