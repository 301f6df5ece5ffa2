/** Receives an error that has no caller to be thrown to. */
export type ErrorHandler = (error: unknown) => void

function reportToPlatform(error: unknown): void {
  if (typeof reportError === 'function') reportError(error)
  else console.error(error)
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

/** Passes an error to `target`, by default the app's handler. Never throws. */
export function handleError(error: unknown, target: ErrorHandler = handler): void {
  try {
    target(error)
  } catch (failure) {
    reportToPlatform(failure)
  }
}

const rethrown = new WeakSet<object>()

/** Reports an error that is thrown on, so that `handleErrorOnce` passes over it further up. */
export function handleAndRethrow(error: unknown): never {
  handleErrorOnce(error)
  if (error instanceof Object) rethrown.add(error)
  throw error
}

/** Reports an error unless `handleAndRethrow` has just done so. */
export function handleErrorOnce(error: unknown): void {
  if (!rethrown.delete(error as object)) handleError(error)
}
