import { derived, type Reactive, read, type Readable } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'

/** A component's `items`, read once for each change, with an error if they are no list. */
export function checkedItems<T>(
  component: string,
  items: Reactive<readonly T[]>,
): Readable<readonly T[]> {
  const checked = derived(() => {
    const list: unknown = read(items)
    if (Array.isArray(list)) return list as readonly T[]
    throw new TypeError(`${component} needs an array as its items, but got ${typeof list}.`)
  })
  untracked(() => checked.current) // Throws now, to the caller that made the mistake.
  return checked
}
