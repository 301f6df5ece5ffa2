import { listen } from '../../dom/events.js'
import { timer } from '../timer.js'

const FIRST_DELAY = 400
const REPEAT_DELAY = 60

/**
 * Runs `action` on a click, and again and again while the button is held, until it returns false.
 * The press itself does nothing, so a finger that lands on the button to scroll changes nothing.
 */
export function repeatWhilePressed(button: HTMLElement, action: () => boolean): void {
  const { start, stop } = timer()
  let hasRepeated = false

  function repeat(): void {
    hasRepeated = true
    start(REPEAT_DELAY, repeat)
    if (!action()) stop()
  }

  listen(button, 'pointerdown', (event) => {
    stop()
    hasRepeated = false
    if (event.button === 0) start(FIRST_DELAY, repeat)
  })
  for (const type of ['pointerup', 'pointerleave', 'pointercancel']) listen(button, type, stop)
  listen(button, 'click', (event) => {
    // A screen reader's click follows no press.
    if (!hasRepeated || event.detail === 0) action()
  })
  listen(button, 'contextmenu', (event) => {
    // A finger that stays down asks for the menu too.
    if (event.pointerType === 'touch') event.preventDefault()
    else stop()
  })
}
