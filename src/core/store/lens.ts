import { needsFunction } from '../needs-function.js'

/** Maps a whole to a part of it, and a changed part back into the whole. */
export interface Lens<Whole, Part> {
  /** `previous` is what it gave the store last, for a part that is not in the whole at present. */
  get(whole: Whole, previous?: Part): Part
  /** Returns a new whole. What it throws becomes a message of the store, whose value stays. */
  set(whole: Whole, part: Part): Whole
  /** Extends the store's id and path. A lens that only changes the form of a value has none. */
  readonly key?: unknown
  /** Where the part lies now, if its path can change while its id does not. */
  locate?(whole: Whole): unknown
}

/** The message of a failed parse that has no other. Controls know it, and show it translated. */
export const PARSE_FAILED = 'Enter a valid value'

/** What a `lensOf` says when it cannot parse. */
export interface LensOptions {
  /** The message when parsing fails. Default: that of the thrown error, or "Enter a valid value". */
  message?: string | (() => string)
}

/**
 * A lens between two forms of a value, such as a number and its text. Parsing fails when it
 * throws, or returns `NaN` or an invalid date.
 */
export function lensOf<Value, Form>(
  format: (value: Value) => Form,
  parse: (form: Form) => Value,
  { message }: LensOptions = {},
): Lens<Value, Form> {
  return {
    get: (value) => format(value),
    set(_, form) {
      try {
        const value = parse(form)
        if (Object.is(value instanceof Date ? +value : value, NaN)) throw new Error(PARSE_FAILED)
        return value
      } catch (cause) {
        if (!message) throw cause
        throw new Error(typeof message === 'function' ? message() : message, { cause })
      }
    },
  }
}

/** Shows `null` as `fallback`, and stores `fallback` as `null`. */
export function orDefault<T>(fallback: T): Lens<T | null, T>
/** For an optional field: shows `undefined` as `fallback`, and stores `fallback` as `undefined`. */
export function orDefault<T>(fallback: T, absent: undefined): Lens<T | undefined, T>
export function orDefault<T>(fallback: T, ...given: undefined[]): Lens<T | null | undefined, T> {
  const absent = given.length > 0 ? undefined : null
  return {
    get: (value) => value ?? fallback,
    set: (_, value) => (Object.is(value, fallback) ? absent : value),
  }
}

/**
 * Sees a union as one of its members. While the value is another member, the store keeps the last
 * one that matched, and ignores writes: a late edit cannot bring back a member that was replaced.
 */
export function narrow<Union, Member extends Union>(
  matches: (value: Union) => value is Member,
): Lens<Union, Member> {
  needsFunction('narrow', matches)
  return {
    get(value, previous) {
      if (matches(value)) return value
      if (previous !== undefined) return previous
      throw new Error('The narrowed store has no value: the value is another member of the union.')
    },
    set: (value, member) => (matches(value) ? member : value),
  }
}

/** The field of an object, the element of an array or the entry of a map; `undefined` for none. */
export function partAt(whole: unknown, key: unknown): unknown {
  if (whole instanceof Map) return whole.get(key)
  if (whole === null || whole === undefined) return undefined
  // Keys can be users' text: "constructor" must not find what every object inherits.
  const inherited = (key as PropertyKey) in Object.prototype
  if (inherited && !Object.hasOwn(whole, key as PropertyKey)) return undefined
  return (whole as Record<PropertyKey, unknown>)[key as PropertyKey]
}

/** The lens behind `store.at(key)`. */
export class KeyLens implements Lens<unknown, unknown> {
  declare readonly key: unknown

  constructor(key: unknown) {
    this.key = key
  }

  get(whole: unknown): unknown {
    return partAt(whole, this.key)
  }

  set(whole: unknown, part: unknown): unknown {
    const { key } = this
    if (whole instanceof Map) {
      const copy = new Map(whole)
      if (part === undefined) copy.delete(key)
      else copy.set(key, part)
      return copy
    }
    if (Array.isArray(whole)) {
      const index = key as number
      if (index >= 0 && index <= whole.length) return whole.toSpliced(index, 1, part)
      throw new RangeError(`There is no index ${index} in a list of ${whole.length}.`)
    }
    const prototype: unknown = Object.getPrototypeOf(whole ?? {})
    return { ...(whole as object), [key as PropertyKey]: part, __proto__: prototype }
  }
}

/**
 * Sees the element with an id, wherever it moves in its list. Once it is removed, the store keeps
 * its last value and ignores writes.
 */
export function byId<List extends readonly unknown[], Id>(
  id: Id,
  idOf: (element: List[number]) => Id,
): Lens<List, List[number]> {
  needsFunction('byId', idOf)
  const locate = (list: List): number => list.findIndex((element) => idOf(element) === id)
  return {
    key: id,
    locate,
    get(list, previous) {
      const index = locate(list)
      if (index >= 0) return list[index]
      if (previous !== undefined) return previous
      throw new Error(`The store has no value: no element has the id ${String(id)}.`)
    },
    set(list, element) {
      const index = locate(list)
      return index < 0 ? list : (list.with(index, element) as readonly unknown[] as List)
    },
  }
}
