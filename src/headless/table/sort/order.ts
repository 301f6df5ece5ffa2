import { countWhile } from '../../../core/bisect.js'
import { collatorOf, type Compare, compareCells, compareRows, type SortStep } from './compare.js'
import { allIndexes, radixOrder } from './radix.js'
import { roughKeys } from './rough-keys.js'

/** Below this many rows, making keys costs more than it saves. */
const FEW_ROWS = 1000

/** Sorts each stretch of `order` whose keys are equal. */
function sortTies(order: Uint32Array, keys: Float64Array, compare: Compare<number>): void {
  for (let start = 0, end = 1; start < order.length; start = end++) {
    const key = keys[order[start] as number]
    while (end < order.length && keys[order[end] as number] === key) end++
    if (end - start > 1) sortStretch(order, start, end, compare)
  }
}

/** An array's sort, unlike a typed array's, takes one pass over what is in order already. */
function sortStretch(
  order: Uint32Array,
  start: number,
  end: number,
  compare: Compare<number>,
): void {
  const stretch: number[] = []
  for (let at = start; at < end; at++) stretch.push(order[at] as number)
  order.set(stretch.sort(compare), start)
}

/** Moves what the keys have misplaced. Ties are sorted by now, and need no second comparison. */
function putRight(order: Uint32Array, keys: Float64Array, compare: Compare<number>): Uint32Array {
  const places = allIndexes(order.length)
  sortStretch(places, 0, places.length, (first, second) => {
    const a = order[first] as number
    const b = order[second] as number
    return keys[a] === keys[b] ? first - second : compare(a, b)
  })
  return places.map((place) => order[place] as number)
}

/** The indexes of rows in the order of a plan. Rows that it finds equal keep their order. */
export function sortedOrder<Row>(
  rows: readonly Row[],
  [first, ...later]: readonly SortStep<Row>[],
  locale: string,
): Uint32Array {
  if (!first) return allIndexes(rows.length)
  const collator = collatorOf(locale)
  const values = rows.map((row) => first.column.valueOf(row))
  const byFirst = compareCells(first, collator)
  const byLater = compareRows(later, collator)
  const compare: Compare<number> = (a, b) =>
    byFirst(values[a], values[b]) || byLater(rows[a] as Row, rows[b] as Row) || a - b

  const takesKeys = rows.length > FEW_ROWS && !first.column.definition.compare
  const rough = takesKeys ? roughKeys(values, first.sign, locale) : undefined
  if (!rough) return Uint32Array.from(rows.map((_, index) => index).sort(compare))
  const order = radixOrder(rough.keys)
  if (!rough.areExact || later.length > 0) sortTies(order, rough.keys, compare)
  return rough.areExact ? order : putRight(order, rough.keys, compare)
}

/** Puts the rows at a few indexes, changed or new, in their places among the others in `order`. */
export function mendedOrder<Row>(
  order: Uint32Array,
  rows: readonly Row[],
  changed: readonly number[],
  byPlan: Compare<Row>,
): Uint32Array {
  const compare: Compare<number> = (a, b) => byPlan(rows[a] as Row, rows[b] as Row) || a - b
  const isChanged = new Uint8Array(rows.length)
  for (const index of changed) isChanged[index] = 1
  const kept = indexesWhere(order, isChanged, 0)

  const mended = new Uint32Array(rows.length)
  let copied = 0
  changed.toSorted(compare).forEach((index, placed) => {
    const low = countWhile(kept.length, (at) => compare(kept[at] as number, index) < 0)
    mended.set(kept.subarray(copied, low), copied + placed)
    mended[low + placed] = index
    copied = low
  })
  mended.set(kept.subarray(copied), copied + changed.length)
  return mended
}

/** The indexes in `order` that have a certain mark. */
export function indexesWhere(order: Uint32Array, marks: Uint8Array, mark: 0 | 1): Uint32Array {
  const kept = new Uint32Array(order.length)
  let length = 0
  for (let at = 0; at < order.length; at++) {
    const index = order[at] as number
    if (marks[index] === mark) kept[length++] = index
  }
  return kept.subarray(0, length)
}
