import { createScope, onCleanup } from '../../core/reactive/scope.js'
import { listen } from '../../dom/events.js'

const PATIENCE = 5000
const USER_ACTS = ['keydown', 'pointerdown', 'touchstart', 'wheel']

/**
 * Calls `attempt` now and before each paint until it succeeds, as a page's content may come late.
 * It gives up when the user acts, the scope ends, or after some seconds.
 */
export function keepTrying(attempt: () => boolean): void {
  if (attempt()) return
  const scope = createScope()
  const deadline = performance.now() + PATIENCE
  let frame = requestAnimationFrame(function again(now) {
    if (now > deadline || attempt()) scope.dispose()
    else frame = requestAnimationFrame(again)
  })
  scope.run(() => {
    onCleanup(() => cancelAnimationFrame(frame))
    for (const type of USER_ACTS) {
      listen(window, type, () => scope.dispose(), { capture: true, passive: true })
    }
  })
}
