import { handleError } from '../errors.js'
import { batch } from '../reactive/graph.js'
import type { AttachedValidator, MessageBoard } from './message-board.js'
import type { Run } from './run.js'

/** Keeps a board filled from runs, of which only the latest may post. */
export function attachToBoard(
  board: MessageBoard,
  start: (signal: AbortSignal) => Run,
): AttachedValidator {
  let underWay: AbortController | undefined

  function cancel(): void {
    underWay?.abort()
    underWay = undefined
    board.pending.set(undefined)
  }

  function finish({ messages, errors }: Run): void {
    underWay = undefined
    board.broken = errors.length > 0
    batch(() => {
      board.found.set(messages)
      board.pending.set(undefined)
    })
    for (const error of errors) handleError(error)
  }

  function run(): void {
    cancel()
    const controller = new AbortController()
    const { signal } = controller
    const started = start(signal)
    const { done } = started
    if (!done) return finish(started)

    underWay = controller
    board.found.set([...started.messages])
    board.pending.set(
      new Promise((resolve) => {
        signal.addEventListener('abort', () => resolve())
        void done.then(() => {
          if (!signal.aborted) finish(started)
          resolve()
        })
      }),
    )
  }

  return { run, cancel }
}
