import { onCleanup } from '../core/reactive/scope.js'

/** One thing to do later, at most. */
export interface Timer {
  /** Replaces whatever was planned. */
  readonly start: (delay: number, work: () => void) => void
  readonly stop: () => void
}

/** Makes a timer that stops with the current scope. */
export function timer(): Timer {
  let handle: ReturnType<typeof setTimeout> | undefined
  const stop = (): void => clearTimeout(handle)
  onCleanup(stop)
  return {
    start(delay, work) {
      stop()
      handle = setTimeout(work, delay)
    },
    stop,
  }
}
