import { reasonOf } from '../../core/reason.js'
import type { EntityId } from '../resource.js'

/** One entity that could not be saved or deleted. */
export interface BatchFailure<T = unknown> {
  /** What the resource's `id` gives for the entity. */
  readonly id: EntityId
  /** The entity, if it was to be saved. */
  readonly entity?: T
  /** What its request or write has thrown. */
  readonly error: unknown
}

/** A call for several entities that failed for some or all. It is safe to repeat the call. */
export class BatchError<T = unknown> extends Error {
  override readonly name = 'BatchError'
  /** One for each entity that was not saved or deleted. */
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
