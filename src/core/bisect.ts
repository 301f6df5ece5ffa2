/** How many of the indexes from 0 pass a test that, once it has failed, fails for all later ones. */
export function countWhile(length: number, passes: (index: number) => boolean): number {
  let low = 0
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1
    if (passes(middle)) low = middle + 1
    else high = middle
  }
  return low
}
