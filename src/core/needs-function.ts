/**
 * Refuses what is no function. It stands in for `check` in the code that every app bundles, whose
 * size budget has no room for telling what it got.
 */
export function needsFunction(caller: string, value: unknown): void {
  if (typeof value !== 'function') throw new TypeError(`${caller} needs a function.`)
}
