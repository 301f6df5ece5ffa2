/** Receives an error that has no caller to be thrown to. */
export type ErrorHandler = (error: unknown) => void

function reportToPlatform(error: unknown): void {
  const report = globalThis.reportError ?? console.error
  report(error)
}

let handler: ErrorHandler = reportToPlatform

/**
 * Replaces the handler of errors from handlers, effects, validators and tracked jobs. By default
 * they go to the console and to `window.onerror`. Returns a function that puts the old one back.
 */
export function setErrorHandler(next: ErrorHandler): () => void {
  const previous = handler
  handler = next
  return () => {
    handler = previous
  }
}

const rethrown = new WeakSet<object>()

/** Passes an error to `target`, by default the app's handler. Never throws. */
export function handleError(error: unknown, target?: ErrorHandler): void {
  const report = target ?? handler
  try {
    if (target || !rethrown.delete(error as object)) report(error)
  } catch (failure) {
    reportToPlatform(failure)
  }
}

/** Reports an error that is thrown on, so that the app's handler does not get it again further up. */
export function handleAndRethrow(error: unknown): never {
  handleError(error)
  if (error instanceof Object) rethrown.add(error)
  throw error
}
