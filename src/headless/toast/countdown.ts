import { LONGEST_DELAY } from '../../core/longest-delay.js'
import { effect } from '../../core/reactive/effect.js'
import { type Reactive, read } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { timer } from '../timer.js'

/** Calls `onEnd` after `duration` milliseconds during which it was not paused, unless the scope ends. */
export function countdown(duration: number, paused: Reactive<boolean>, onEnd: () => void): void {
  let remaining = duration
  effect(() => {
    if (read(paused) || remaining > LONGEST_DELAY) return
    const started = Date.now()
    timer().start(remaining, onEnd)
    onCleanup(() => (remaining -= Date.now() - started))
  })
}
