import { BaseStore } from '../../core/store/base-store.js'
import type { Store } from '../../core/store/types.js'
import type { MessageBoard } from '../../core/validation/message-board.js'

/** What a form needs of a store, whatever the type of its value. */
export type AnyStore = Pick<Store<unknown>, 'path' | 'allMessages' | 'validate' | 'resetMessages'>

/** What holds the messages of a store and of all others in its tree. */
export function boardOf(store: AnyStore | undefined): MessageBoard | undefined {
  return store instanceof BaseStore ? store.root.board : undefined
}
