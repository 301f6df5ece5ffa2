import type { Reactive } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import { controlValue } from '../field/value.js'

/** How every overlay takes its open state. */
export interface OpenProps {
  /**
   * * Whether it shows. A store is bound both ways, and a plain value is the first one. Any other
   * readable or a function is followed, and changed only through `onOpenChange`.
   * @default false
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
export function openState({ open, onOpenChange }: OpenProps): OpenState {
  const value = controlValue({ value: open, onChange: onOpenChange }, false)
  return {
    get current() {
      return value.current
    },
    change(next) {
      if (next !== untracked(() => value.current)) value.change(next)
    },
  }
}
