// The kinds of arguments that `check` knows, but for those that need a DOM.
import { isMissing, isOptions, type Kind } from './check.js'
import { isReadable } from './reactive/readable.js'
import { untracked } from './reactive/tracking.js'
import { isStore } from './store/store-of.js'
import { isThenable } from './thenable.js'

export const aFunction: Kind = { name: 'a function', fits: (value) => typeof value === 'function' }

export const aText: Kind = { name: 'a string', fits: (value) => typeof value === 'string' }

export const aNumber: Kind = { name: 'a number', fits: (value) => typeof value === 'number' }

export const aBoolean: Kind = { name: 'true or false', fits: (value) => typeof value === 'boolean' }

export const aList: Kind = { name: 'an array', fits: (value) => Array.isArray(value) }

export const anObject: Kind = { name: 'an object', fits: isOptions }

export const aPromise: Kind = { name: 'a promise', fits: isThenable }

export const aStore: Kind = {
  name: 'a store',
  fits: isStore,
  advice: 'Make one with storeOf, and pass it without .current.',
}

/** One of a few words. */
export function oneOf(...words: readonly string[]): Kind {
  return { name: `one of ${words.join(', ')}`, fits: (value) => words.includes(value as string) }
}

/** An object that is known by one of its methods. */
export function having(method: string, name: string): Kind {
  const fits = (value: unknown): boolean =>
    typeof (value as Record<string, unknown> | null | undefined)?.[method] === 'function'
  return { name, fits }
}

/** The kind, a readable that holds it or nothing yet, or a function, which is not called here. */
export function reactive(kind: Kind): Kind {
  function fits(value: unknown): boolean {
    if (typeof value === 'function') return true
    if (!isReadable(value)) return kind.fits(value)
    const held = untracked(() => value.current)
    return isMissing(held) || kind.fits(held)
  }
  return { ...kind, fits }
}
