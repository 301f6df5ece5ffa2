import { countWhile } from '../../core/bisect.js'
import { nextDifference } from '../../core/store/difference.js'

/** The changes that `arrange` asks for. */
export interface Arranger<Item> {
  /** Where an item was in the old order, or -1 for a new one. */
  oldIndexOf(item: Item): number
  /** Puts an item, old or new, before `next`: an item that is in place, or the end of the list. */
  put(item: Item, next: Item | undefined): void
}

/** Marks a longest rising run among the values that are not negative. */
function longestRise(values: readonly number[]): Uint8Array {
  const ends: number[] = [] // ends[n] is the index of the least value that ends a run of n + 1.
  const before = new Int32Array(values.length)
  values.forEach((value, index) => {
    if (value < 0) return
    const length = countWhile(ends.length, (at) => (values[ends[at] as number] as number) < value)
    before[index] = ends[length - 1] ?? -1
    ends[length] = index
  })

  const marks = new Uint8Array(values.length)
  for (let index = ends.at(-1) ?? -1; index >= 0; index = before[index] as number) marks[index] = 1
  return marks
}

/**
 * Turns the order `from` into the order `to` with the fewest moves. Items that are only in `from`
 * have been taken out already. New items are put in from first to last.
 */
export function arrange<Item>(
  from: readonly Item[],
  to: readonly Item[],
  by: Arranger<Item>,
): void {
  let start = 0
  let fromEnd = from.length - 1
  let toEnd = to.length - 1

  for (;;) {
    start = Math.min(nextDifference(from, to, start), fromEnd + 1, toEnd + 1)
    while (start <= fromEnd && start <= toEnd && from[fromEnd] === to[toEnd]) {
      fromEnd--
      toEnd--
    }
    // Two ends that changed places around an item that stays must both move.
    const swapped =
      start + 1 < Math.min(fromEnd, toEnd) &&
      from[start] === to[toEnd] &&
      from[fromEnd] === to[start] &&
      from[start + 1] === to[start + 1]
    if (!swapped) break
    by.put(to[toEnd] as Item, to[toEnd + 1])
    by.put(to[start] as Item, to[start + 1])
    start++
    fromEnd--
    toEnd--
  }

  if (start > toEnd) return
  const middle = to.slice(start, toEnd + 1)
  const stays = longestRise(middle.map((item) => by.oldIndexOf(item)))
  let nextStaying = -1
  middle.forEach((item, index) => {
    if (stays[index]) return
    if (nextStaying < index) {
      nextStaying = stays.indexOf(1, index)
      if (nextStaying < 0) nextStaying = middle.length
    }
    by.put(item, to[start + nextStaying])
  })
}
