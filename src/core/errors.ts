import { needsFunction } from './needs-function.js'

/** Receives an error that has no caller to be thrown to. */
export type ErrorHandler = (error: unknown) => void

function reportToPlatform(error: unknown): void {
  const report = globalThis.reportError ?? console.error
  report(error)
}

let appHandler: ErrorHandler = reportToPlatform

const rethrown = /* @__PURE__ */ new WeakSet<object>()

function reportOnce(error: unknown): void {
  if (!rethrown.delete(error as object)) appHandler(error)
}

/** It becomes `reportOnce` when that starts to matter, so that other apps do not bundle it. */
let handler: ErrorHandler = reportToPlatform

/**
 * Replaces the handler of errors from handlers, effects, validators and tracked jobs. By default
 * they go to the console and to `window.onerror`. Returns a function that puts the old one back.
 */
export function setErrorHandler(next: ErrorHandler): () => void {
  needsFunction('setErrorHandler', next)
  const previous = appHandler
  appHandler = next
  handler = reportOnce
  return () => {
    appHandler = previous
  }
}

/** Passes an error to `target`, by default the app's handler. Never throws. */
export function handleError(error: unknown, target = handler): void {
  try {
    target(error)
  } catch (failure) {
    reportToPlatform(failure)
  }
}

/** Reports an error that is thrown on, so that the app's handler does not get it again further up. */
export function handleAndRethrow(error: unknown): never {
  handleError(error)
  if (error instanceof Object) rethrown.add(error)
  handler = reportOnce
  throw error
}
