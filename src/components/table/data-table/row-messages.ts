import { derived } from '../../../core/reactive/readable.js'
import type { BaseStore } from '../../../core/store/base-store.js'
import { childPath, isWithin } from '../../../core/store/path.js'
import type { Store } from '../../../core/store/types.js'
import { highestSeverity, type Message, sameMessages } from '../../../core/validation/message.js'
import type { Tracks, ViewColumn } from './tracks.js'

/**
 * Shares a row's messages out among its cells by their paths. What belongs to no visible column
 * shows in the first.
 */
export function cellMessages<Row>(
  row: Store<Row>,
  tracks: Tracks<Row>,
): (column: ViewColumn<Row>) => Message | undefined {
  const { root } = row as BaseStore<Row>
  const { allMessages } = row
  // Most tables have no validation, and need not work out any row's path.
  const mayHaveSome = (): boolean =>
    root.board.get() !== undefined || root.refusals.get().length > 0
  const messages = derived(() => (mayHaveSome() ? allMessages.current : []), {
    equals: sameMessages,
  })

  function ownerOf({ path }: Message): ViewColumn<Row> | undefined {
    const columns = tracks.current.flatMap(({ column }) => column ?? [])
    const owner = columns.find(
      ({ lens }) => lens && 'key' in lens && isWithin(path, childPath(row.path, lens.key)),
    )
    return owner ?? columns[0]
  }

  return (column) => {
    const own = messages.current.filter((message) => ownerOf(message) === column)
    return own.find(({ severity }) => severity === highestSeverity(own))
  }
}
