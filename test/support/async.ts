/** A promise that the test settles. */
export function deferred() {
  const result = {}
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }))
  return result
}

/** Waits until all promises that can settle now have done so. */
export function settled() {
  return new Promise((resolve) => setTimeout(resolve))
}

/** All values that a readable has had from now on. */
export function record(readable) {
  const values = []
  readable.subscribe((value) => values.push(value))
  return values
}
