import { check, type Kind } from '../check.js'
import { aStore } from '../kinds.js'
import { untracked } from '../reactive/tracking.js'
import type { BaseStore } from '../store/base-store.js'
import { partAt } from '../store/lens.js'
import { childPath } from '../store/path.js'
import type { Store } from '../store/types.js'
import { boardOf } from './message-board.js'
import type { Message, Severity } from './message.js'

/** A message from outside the store's validator. Any `Message` is one. */
export interface ServerMessage {
  /** The place below the store, such as `.address.city` or `items.0`. Default: the store itself. */
  readonly path?: string
  /** @default 'error' */
  readonly severity?: Severity
  /** What the user reads. */
  readonly text: string
}

const aMessageList: Kind = { name: 'a list of { path, text }', fits: Array.isArray }

function keysOf(path: string): string[] {
  return (path.match(/(\\.|[^.\\])+/g) ?? []).map((key) => key.replace(/\\(.)/g, '$1'))
}

/** Where an element is after a change of its list, or -1. One that was edited stays in place. */
function indexAfter(index: number, before: readonly unknown[], after: readonly unknown[]): number {
  if (Object.is(before[index], after[index])) return index
  const moved = after.indexOf(before[index])
  return moved < 0 && before.length === after.length ? index : moved
}

/** The keys that lead to a part after a change, unless the part itself has changed. */
function follow(keys: readonly string[], before: unknown, after: unknown): string[] | undefined {
  if (Object.is(before, after)) return [...keys]
  const [key, ...deeper] = keys
  if (key === undefined) return undefined
  const isList = Array.isArray(before) && Array.isArray(after)
  const keyNow = isList ? String(indexAfter(Number(key), before, after)) : key
  if (isList && keyNow === '-1') return undefined
  const rest = follow(deeper, partAt(before, key), partAt(after, keyNow))
  return rest && [keyNow, ...rest]
}

function told<T>(store: Store<T>, message: ServerMessage, about: T): () => Message | undefined {
  const { path = '', severity = 'error', text } = message
  if (typeof text !== 'string' || typeof path !== 'string') {
    throw new TypeError(`A message is { path, text }, both text, not ${JSON.stringify(message)}.`)
  }
  let keys: string[] | undefined = keysOf(path)
  let seen = about
  return () => {
    keys &&= follow(keys, seen, (seen = store.current))
    return keys && { path: keys.reduce(childPath, store.path), severity, text }
  }
}

/**
 * Shows messages from elsewhere, such as a server, beside those of the store's validator, and in
 * place of those given before. Each follows its row through a list, and goes when the value at its
 * path changes. `about` is the value that was sent: what has been edited since gets no message.
 */
export function setMessages<T>(
  store: Store<T>,
  messages: readonly ServerMessage[],
  about: T = untracked(() => store?.current),
): void {
  check('setMessages', 'first argument', store, aStore)
  check('setMessages', 'messages', messages, aMessageList)
  boardOf((store as BaseStore<T>).root).tell(
    store.id,
    messages.map((message) => told(store, message, about)),
  )
}
