import { partAt } from '../store/lens.js'
import { childPath } from '../store/path.js'
import type { KeyOf, PartAt } from '../store/types.js'

/** A value together with its path, so that a message about it reaches the store of that path. */
export interface Inspector<T> {
  /** The value at this place. */
  readonly data: T
  /** The place, such as `.address.city`; empty for the value as a whole. */
  readonly path: string
  /** Inspects a field, an index or a map's key. */
  at<Key extends KeyOf<T>>(key: Key): Inspector<PartAt<T, Key>>
  /** Inspects each element of a list. */
  elements(): Inspector<T extends readonly (infer Element)[] ? Element : never>[]
}

/** Starts inspecting a value. */
export function inspect<T>(data: T, path = ''): Inspector<T> {
  const at = <Part>(key: unknown): Inspector<Part> =>
    inspect(partAt(data, key) as Part, childPath(path, key))
  return {
    data,
    path,
    at,
    elements: () => (Array.isArray(data) ? data.map((_, index) => at(index)) : []),
  }
}
