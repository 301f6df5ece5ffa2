import { handleError } from '../../core/errors.js'
import { Computed, Effect, Signal } from '../../core/reactive/graph.js'
import { type Reactive, read } from '../../core/reactive/readable.js'
import { activeScope, runInScope, ScopeNode } from '../../core/reactive/scope.js'
import { untracked } from '../../core/reactive/tracking.js'
import { onMount } from '../../dom/mount.js'
import type { OpenPortal } from './open-portal.js'

interface Opening {
  /** Opens the portal. */
  start(): OpenPortal
  /** Called when `start` has thrown, to put the open state back. */
  onFailure?: () => void
}

/** The portal's scope lies under this effect, so its content never sees the state that closes it. */
class Presence extends Effect {
  private readonly holder = new ScopeNode(this, false)
  private readonly isOpen: Computed<boolean>
  private readonly opening: Opening
  private portal: OpenPortal | undefined

  constructor(isOpen: Computed<boolean>, opening: Opening) {
    super()
    this.isOpen = isOpen
    this.opening = opening
  }

  protected work(): void {
    const isOpen = this.isOpen.get()
    untracked(() => {
      this.portal?.close()
      this.portal = undefined
      if (isOpen) this.open()
    })
  }

  override dispose(): void {
    super.dispose()
    this.holder.dispose()
  }

  private open(): void {
    try {
      this.portal = this.holder.run(() => this.opening.start())
    } catch (error) {
      this.opening.onFailure?.()
      handleError(error, this.onError)
    }
  }
}

/** Keeps a portal open while a value is true. If it is true at first, it waits for the mount. */
export function whileOpen(open: Reactive<boolean | undefined>, opening: Opening): void {
  const scope = activeScope
  const isMounted = new Signal(!untracked(() => read(open)))
  if (!isMounted.value) onMount(() => isMounted.set(true))
  const isOpen = new Computed(() => isMounted.get() && Boolean(runInScope(scope, () => read(open))))
  new Presence(isOpen, opening).start()
}
