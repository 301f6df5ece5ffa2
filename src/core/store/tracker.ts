import { check } from '../check.js'
import { handleAndRethrow } from '../errors.js'
import { aFunction } from '../kinds.js'
import { Signal } from '../reactive/graph.js'
import { type Readable, readableOf } from '../reactive/readable.js'

/** True while any tracked job is running. */
export interface Tracker extends Readable<boolean> {
  /** Runs a job and passes on its outcome. A failure is also reported, once, awaited or not. */
  track<T>(job: () => T | PromiseLike<T>): Promise<T>
}

/** Makes a tracker, for instance for a button's `loading`. Its jobs may overlap. */
export function tracker(): Tracker {
  const running = new Signal(false)
  let jobs = 0

  async function run<T>(job: () => T | PromiseLike<T>): Promise<T> {
    running.set(++jobs > 0)
    try {
      return await job()
    } catch (error) {
      return handleAndRethrow(error)
    } finally {
      running.set(--jobs > 0)
    }
  }

  function track<T>(job: () => T | PromiseLike<T>): Promise<T> {
    check('track', 'job', job, aFunction)
    const outcome = run(job)
    outcome.catch(() => {}) // Reported above, so it must not count as unhandled as well.
    return outcome
  }

  return Object.assign(
    readableOf(() => running.get()),
    { track },
  )
}
