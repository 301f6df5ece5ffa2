/**
 * The first index from `start` at which two lists differ, or at which either has ended. A small
 * change to a long list spends most of its time here, and a loop by itself stays optimised.
 */
export function nextDifference(
  a: readonly unknown[],
  b: readonly unknown[],
  start: number,
): number {
  const end = Math.min(a.length, b.length)
  let index = start
  while (index < end && a[index] === b[index]) index++
  return index
}

/** Whether two lists hold the same things in the same order. */
export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && nextDifference(a, b, 0) === a.length
}
