import { check, checkObject, type Kinds } from '../../core/check.js'
import { aList } from '../../core/kinds.js'
import { derived, type Reactive, read, type Readable } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'

/**
 * A component's `items`, read once for each change, with an error if they are no list. With
 * `fields`, each has to be an object that has those.
 */
export function checkedItems<T>(
  component: string,
  items: Reactive<readonly T[]>,
  fields?: Kinds,
): Readable<readonly T[]> {
  const checked = derived(() => {
    const list = read(items)
    check(component, 'items', list, aList)
    if (fields) for (const item of list) checkObject(component, 'item', item, fields)
    return list
  })
  untracked(() => checked.current) // Throws now, to the caller that made the mistake.
  return checked
}
