import { reasonOf } from '../json.js'
import type { EntityId } from '../resource.js'

/** One entity that could not be saved or deleted. */
export interface BatchFailure<T = unknown> {
  readonly id: EntityId
  /** The entity, if it was to be saved. */
  readonly entity?: T
  readonly error: unknown
}

/** A call for several entities that failed for some or all. It is safe to repeat the call. */
export class BatchError<T = unknown> extends Error {
  override readonly name = 'BatchError'
  readonly failures: readonly BatchFailure<T>[]
  /** The list with the changes that did succeed. */
  readonly list: T[]

  constructor(failures: readonly BatchFailure<T>[], total: number, list: T[]) {
    const cause = failures[0]?.error
    super(`${failures.length} of ${total} changes failed. The first: ${reasonOf(cause)}`, { cause })
    this.failures = failures
    this.list = list
  }
}
