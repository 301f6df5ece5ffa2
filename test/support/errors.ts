import { afterEach, beforeEach, expect } from 'vitest'
// Every test file runs this, and many need no more of the kit.
import { setErrorHandler } from '../../src/core/errors.js'

let reported = []

/** The errors that the kit has reported since the last call. Any left untaken fail the test. */
export function takeErrors() {
  return reported.splice(0)
}

/** The messages of `takeErrors()`. */
export function takeErrorTexts() {
  return takeErrors().map((error) => error.message)
}

/** Collects what the kit reports in each test of a file. */
export function watchErrors() {
  beforeEach(() => {
    reported = []
    return setErrorHandler((error) => reported.push(error))
  })
  afterEach(() => expect(takeErrors(), 'errors that the test did not expect').toEqual([]))
}
