// The public forms of functions that the kit itself calls too often to check each time.
import { check } from './check.js'
import { aFunction, aList } from './kinds.js'
import * as scope from './reactive/scope.js'
import * as tracking from './reactive/tracking.js'
import type { Message } from './validation/message.js'
import * as message from './validation/message.js'

/** Runs `read` without making the surrounding effect or derived value depend on what it reads. */
export function untracked<T>(read: () => T): T {
  check('untracked', 'argument', read, aFunction)
  return tracking.untracked(read)
}

/** Runs `cleanup` when the current scope ends, or before its effect runs again. */
export function onCleanup(cleanup: () => void): void {
  check('onCleanup', 'argument', cleanup, aFunction)
  scope.onCleanup(cleanup)
}

/** Whether none of the messages is an error. */
export function isValid(messages: readonly Message[]): boolean {
  check('isValid', 'messages', messages, aList)
  return message.isValid(messages)
}
