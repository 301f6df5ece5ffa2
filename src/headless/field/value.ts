import { Signal } from '../../core/reactive/graph.js'
import { isReactive, type Reactive, read } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import { wasRefused } from '../../core/store/base-store.js'
import { isStore } from '../../core/store/store-of.js'

/** How every control takes its value. */
export interface ValueProps<T> {
  /**
   * A store is bound both ways. A plain value is the first one, and the control keeps the later
   * ones itself. Any other readable or a function is shown, and changed only through `onChange`.
   */
  value?: Reactive<T>
  /** Called with each change that the user makes, and with no other. */
  onChange?: (value: T) => unknown
}

/** A control's value, wherever it lives. */
export interface ControlValue<T> {
  readonly current: T
  /** Takes a change that the user made. */
  change(value: T): void
  /** Writes a change again that the lens has refused, and calls no `onChange`. */
  retry(value: T): void
  /** Goes back to the value that the control was made with, and calls no `onChange`. */
  reset(): void
  /** Whether the store's lens could not parse the latest change, which only the control holds. */
  wasRefused(): boolean
}

/** Gives a control one way to read and change its value. It is `empty` if the props have none. */
export function controlValue<T>({ value, onChange }: ValueProps<T>, empty: T): ControlValue<T> {
  const own = isReactive(value) ? undefined : new Signal(value === undefined ? empty : value)
  const current = (): T => (own ? own.get() : read(value as Reactive<T>))
  const first = untracked(current)

  function write(next: T): void {
    if (isStore(value)) value.set(next)
    else own?.set(next)
  }

  return {
    get current() {
      return current()
    },
    change(next) {
      write(next)
      onChange?.(next)
    },
    retry: write,
    reset: () => write(first),
    wasRefused: () => wasRefused(value),
  }
}
