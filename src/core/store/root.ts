import type { ErrorHandler } from '../errors.js'
import { MessageBoard } from '../validation/message-board.js'
import { JobQueue } from './job-queue.js'

/** What all the stores of one tree share. */
export class Root {
  readonly jobs = new JobQueue()
  readonly board = new MessageBoard()
  onError: ErrorHandler | undefined
  /** The handler whose result is being written. */
  writer: unknown
  /** The handler that made the latest change, if one did. */
  lastWriter: unknown
}
