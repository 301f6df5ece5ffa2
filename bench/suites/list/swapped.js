/** A copy of a list in which two elements have changed places. */
export function swapped(list, a, b) {
  const copy = list.slice()
  copy[a] = list[b]
  copy[b] = list[a]
  return copy
}
