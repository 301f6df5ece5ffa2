import { BaseStore } from '../../core/store/base-store.js'
import type { Root } from '../../core/store/root.js'
import type { Store } from '../../core/store/types.js'

/** What a form needs of a store, whatever the type of its value. */
export type AnyStore = Pick<Store<unknown>, 'path' | 'allMessages' | 'validate' | 'resetMessages'>

/** What a store shares with all others in its tree. */
export function rootOf(store: AnyStore | undefined): Root | undefined {
  return store instanceof BaseStore ? store.root : undefined
}
