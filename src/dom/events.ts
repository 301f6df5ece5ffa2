import { check } from '../core/check.js'
import { handleError } from '../core/errors.js'
import { aFunction, aText, having } from '../core/kinds.js'
import { activeScope, onCleanup, runInScope } from '../core/reactive/scope.js'
import { untracked } from '../core/reactive/tracking.js'
import { isThenable } from '../core/thenable.js'

/** The element whose listener is running. Safari does not focus a button that is clicked. */
export let listeningElement: EventTarget | null = null

/** Runs a listener in the scope that made it, and not at all once that has ended. */
export class ScopedListener<E extends Event> {
  private readonly scope = activeScope
  private readonly listener: (event: E) => unknown

  constructor(listener: (event: E) => unknown) {
    this.listener = listener
  }

  handleEvent(event: Event): void {
    const { scope, listener } = this
    if (scope?.disposed) return
    const outer = listeningElement
    listeningElement = event.currentTarget
    try {
      // An effect can fire an event, by moving the focus, and must not depend on what this reads.
      const result = untracked(() => runInScope(scope, () => listener(event as E)))
      if (isThenable(result)) result.then(undefined, handleError)
    } catch (error) {
      handleError(error)
    }
    listeningElement = outer
  }
}

type Events = WindowEventMap & DocumentEventMap & HTMLElementEventMap

const aTarget = /* @__PURE__ */ having('addEventListener', 'an element, window or the like')

/** Listens to any target until the scope ends or the result is called. */
export function listen<Type extends string>(
  target: EventTarget,
  type: Type,
  listener: (event: Type extends keyof Events ? Events[Type] : Event) => unknown,
  options?: AddEventListenerOptions,
): () => void {
  check('listen', 'target', target, aTarget)
  check('listen', 'type', type, aText)
  check('listen', 'listener', listener, aFunction)
  const scoped = new ScopedListener(listener as (event: Event) => unknown)
  const stop = (): void => target.removeEventListener(type, scoped, options)
  target.addEventListener(type, scoped, options)
  onCleanup(stop)
  return stop
}
