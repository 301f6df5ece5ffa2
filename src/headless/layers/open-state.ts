import { Signal } from '../../core/reactive/graph.js'
import { isReactive, type Reactive, read } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import { isStore } from '../../core/store/store-of.js'

/** How every overlay takes its open state. */
export interface OpenProps {
  /**
   * Whether it shows. A store is bound both ways, and a plain value is the first one. Any other
   * readable or a function is followed, and changed only through `onOpenChange`.
   */
  open?: Reactive<boolean>
  /** Called when the user opens or closes it. */
  onOpenChange?: (open: boolean) => unknown
}

/** An overlay's open state, wherever it lives. */
export interface OpenState {
  readonly current: boolean
  /** Takes a change that the user made. */
  change(open: boolean): void
}

/** Gives an overlay one way to read and change its open state. */
export function openState({ open = false, onOpenChange }: OpenProps): OpenState {
  const own = isReactive(open) ? undefined : new Signal(open)
  const current = (): boolean => (own ? own.get() : read(open))
  return {
    get current() {
      return current()
    },
    change(next) {
      if (next === untracked(current)) return
      if (isStore(open)) open.set(next)
      else own?.set(next)
      onOpenChange?.(next)
    },
  }
}
