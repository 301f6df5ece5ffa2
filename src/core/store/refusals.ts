import { onCleanup } from '../reactive/scope.js'
import type { Message } from '../validation/message.js'
import type { Root } from './root.js'
import type { Store } from './types.js'

/** A write that a lens could not parse. It stands as long as the value that it left alone. */
export interface Refusal {
  /** The store that was written to. */
  readonly store: Pick<Store<unknown>, 'id' | 'path'>
  readonly text: string
  readonly isOver: () => boolean
}

export function addRefusal(root: Root, refusal: Refusal): void {
  root.refusals.set([...root.refusals.value, refusal])
  // The text that failed lives in a control, and goes when the control does.
  onCleanup(() => dropRefusals(root, (other) => other === refusal))
}

export function dropRefusals({ refusals }: Root, matches: (refusal: Refusal) => boolean): void {
  if (refusals.value.some(matches)) refusals.set(refusals.value.filter((one) => !matches(one)))
}

export function refusalMessages({ refusals }: Root): Message[] {
  return refusals.get().map(({ store, text }) => ({ path: store.path, severity: 'error', text }))
}
