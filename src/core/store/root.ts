import type { ErrorHandler } from '../errors.js'
import { Signal } from '../reactive/graph.js'
import type { MessageBoard } from '../validation/message-board.js'
import type { Refusal } from './refusals.js'

export type Job = () => PromiseLike<void> | void

/** What all the stores of one tree share. */
export interface Root {
  /** The handlers' calls that have not ended, the running one first. */
  readonly jobs: [job: Job, resolve: (succeeded: boolean) => void][]
  readonly refusals: Signal<readonly Refusal[]>
  /** Made by the first validator or server message, so that other apps bundle none of it. */
  readonly board: Signal<MessageBoard | undefined>
  readonly onError?: ErrorHandler
  /** The handler that made the latest change, if one did. */
  writer?: unknown
}

export function createRoot(onError?: ErrorHandler): Root {
  return {
    jobs: [],
    refusals: new Signal<readonly Refusal[]>([]),
    board: new Signal<MessageBoard | undefined>(undefined),
    onError,
  }
}
