import { Signal } from '../../../core/reactive/graph.js'
import { derived, type Readable, watch } from '../../../core/reactive/readable.js'
import { onCleanup } from '../../../core/reactive/scope.js'
import type { RowPlace, VirtualList } from '../../list/virtual-list.js'
import type { RowId } from '../rows/source.js'
import type { TableState } from '../table-state.js'
import type { Cursor } from './cursor.js'

/** A row that has an element. */
export interface Slot<Row> extends RowPlace {
  readonly key: RowId
  /** `undefined` while it is not loaded. */
  readonly row: Row | undefined
}

/** The rows that have an element, in order. */
export interface Slots<Row> extends Readable<readonly Slot<Row>[]> {
  /** Keeps a row's element for as long as the current scope lasts. */
  hold(id: RowId): void
}

/** Works out which rows need an element, and tells the table's source to have them loaded. */
export function slotsOf<Row>(
  table: TableState<Row, unknown>,
  cursor: Cursor<Row>,
  list: VirtualList,
): Slots<Row> {
  const held = new Signal<readonly RowId[]>([])
  const keptLines = derived(() => [
    cursor.place.current.line,
    ...held.get().flatMap((id) => cursor.lineOf(id) ?? []),
  ])

  const slots = derived(() => {
    const ids = new Set<RowId>()
    return list.places(keptLines.current).map(({ line, away }): Slot<Row> => {
      const id = cursor.idAt(line)
      // A server's list can shift between two requests, and so bring a row twice.
      if (id === undefined || ids.has(id)) return { key: `\0${line}`, line, row: undefined, away }
      ids.add(id)
      return { key: id, line, row: cursor.rowAt(line), away }
    })
  })

  const needed = derived(
    () => {
      const { start, end } = list.range.get()
      const first = table.paging.start.current
      const kept = keptLines.current.flatMap((line) => cursor.idAt(line) ?? [])
      return [first + start, first + end, kept] as const
    },
    { equals: (a, b) => String(a) === String(b) },
  )
  watch(needed, (need) => table.rows.need(...need))

  return Object.assign(slots, {
    hold(id: RowId) {
      held.set([...held.value, id])
      onCleanup(() => held.set(held.value.toSpliced(held.value.indexOf(id), 1)))
    },
  })
}
