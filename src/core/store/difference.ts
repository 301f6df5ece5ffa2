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
