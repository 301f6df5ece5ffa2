import type { ErrorHandler } from '../errors.js'
import { batch, Signal } from '../reactive/graph.js'
import { isReadable, type Reactive } from '../reactive/readable.js'
import { untracked } from '../reactive/tracking.js'
import type { Validator } from '../validation/validation.js'
import { BaseStore } from './base-store.js'
import { dropRefusals } from './refusals.js'
import { createRoot, type Root } from './root.js'
import type { Store } from './types.js'

/** How `storeOf` names and validates a store, and where its errors go. */
export interface StoreOptions<T, Metadata = void> {
  /** Starts the ids of all its sub stores, and so of their form controls. Default: a unique one. */
  id?: string
  /** Runs after each change and on `validate()`, not on the first value. */
  validation?: Validator<T, Metadata>
  /** What the validator gets beside the value, read afresh for each run. */
  metadata?: Reactive<Metadata>
  /** Takes the errors of this store's handlers in place of the app's error handler. */
  onError?: ErrorHandler
}

// Two copies of the kit on one page must not hand out the same id, so they count together.
const COUNTER = Symbol.for('tinct.ids')

/** An id that no other call returns. */
export function uniqueId(prefix: string): string {
  const shared = globalThis as { [COUNTER]?: number }
  const count = (shared[COUNTER] = (shared[COUNTER] ?? 0) + 1)
  return `${prefix}-${count}`
}

/** The store that holds a tree's value. */
export class RootStore<T, Metadata = void> extends BaseStore<T> {
  declare readonly root: Root
  declare readonly id: string
  readonly path = ''
  readonly #signal: Signal<T>

  constructor(value: T, { id, validation, metadata, onError }: StoreOptions<T, Metadata>) {
    super()
    this.id = id ?? uniqueId('store')
    this.#signal = new Signal(value)
    this.root = createRoot(onError)
    validation?.attach(this, metadata as Reactive<Metadata>)
  }

  protected get(): T {
    return this.#signal.get()
  }

  set(value: T): void {
    const { root } = this
    if (Object.is(value, this.#signal.value)) return
    batch(() => {
      root.writer = undefined
      this.#signal.set(value)
      dropRefusals(root, (refusal) => untracked(refusal.isOver))
      root.board.value?.update()
    })
  }
}

/** Makes a store. Treat its value as immutable: a change is a new value. */
export function storeOf<T, Metadata = void>(
  value: T,
  options: StoreOptions<T, Metadata> = {},
): Store<T> {
  return new RootStore(value, options)
}

/** Whether `value` is a store, as opposed to a plain value or a read-only one. */
export function isStore<T>(value: Reactive<T> | undefined): value is Store<T> {
  if (!isReadable(value)) return false
  const candidate = value as Partial<Store<T>>
  return typeof candidate.set === 'function' && typeof candidate.validate === 'function'
}
