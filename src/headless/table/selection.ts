import { derived, type Readable } from '../../core/reactive/readable.js'
import { isStore } from '../../core/store/store-of.js'
import { controlValue, type ValueProps } from '../field/value.js'
import type { RowId, RowSource } from './rows/source.js'

/** How many rows can be selected, and where their ids are kept. */
export type TableSelectionOptions<Id> =
  | { mode: 'none' }
  | ({ mode: 'single' } & ValueProps<Id | null>)
  | ({ mode: 'multi' } & ValueProps<readonly Id[]>)

/** The selected rows of a table, by id. */
export interface TableSelection {
  /** How many rows can be selected. */
  readonly mode: 'none' | 'single' | 'multi'
  /** The selected ids, those of rows that a filter hides included. */
  readonly ids: Readable<ReadonlySet<RowId>>
  /** How many of the rows that `toggleAll` reaches are selected. */
  readonly coverage: Readable<'none' | 'some' | 'all'>
  /** Selects this row and no other. */
  selectOnly(id: RowId): void
  /** Selects a row, or takes it out. In `multi` mode the others stay. */
  toggle(id: RowId): void
  /**
   * Gives the rows from the one last chosen up to this one that row's state. With `from`, the range
   * starts there and is selected, unless that is where the last range ended.
   */
  extendTo(id: RowId, from?: RowId): void
  /** Selects all matching rows, or none of them if all are. Rows that do not match stay as they are. */
  toggleAll(): void
  /** @internal Takes rows that no longer exist out. */
  forget(wasRemoved: (id: RowId) => boolean): void
}

interface Rows<Row> {
  readonly source: () => RowSource<Row>
  readonly rowId: (row: Row) => RowId
  /** The rows that "all" means, if not all that match. */
  readonly reach: () => readonly Row[] | undefined
}

/** The latest range of a selection. */
interface Anchor {
  readonly start: RowId
  readonly end: RowId
  /** What was selected before the range was made, and after. */
  readonly before: ReadonlySet<RowId>
  readonly after: ReadonlySet<RowId>
}

type Value = RowId | readonly RowId[] | null

/** Keeps the ids of a table's selected rows, wherever the app holds them. */
export function selectionState<Row>(
  options: TableSelectionOptions<RowId>,
  rows: Rows<Row>,
): TableSelection {
  const { mode } = options
  if (!['none', 'single', 'multi'].includes(mode)) {
    throw new TypeError(`A selection's mode is "none", "single" or "multi", not "${mode}".`)
  }
  const { source, rowId } = rows
  const props = options as ValueProps<Value>
  const value = controlValue(props, mode === 'multi' ? [] : null)
  const ids = derived(() => new Set([value.current ?? []].flat()))
  const valueOf = (list: readonly RowId[]): Value => (mode === 'multi' ? list : (list[0] ?? null))
  let anchor: Anchor | undefined

  function commit(next: Iterable<RowId>): void {
    const list = [...next]
    const isSame = list.length === ids.current.size && list.every((id) => ids.current.has(id))
    if (mode !== 'none' && !isSame) value.change(valueOf(list))
  }

  function choose(id: RowId, next: Iterable<RowId>): void {
    commit(next)
    anchor = { start: id, end: id, before: ids.current, after: ids.current }
  }

  function withAll(base: ReadonlySet<RowId>, list: readonly Row[], selected: boolean): Set<RowId> {
    const next = new Set(base)
    for (const row of list) {
      if (selected) next.add(rowId(row))
      else next.delete(rowId(row))
    }
    return next
  }

  function toggle(id: RowId): void {
    const others = mode === 'multi' ? [...ids.current].filter((other) => other !== id) : []
    choose(id, ids.current.has(id) ? others : [...others, id])
  }

  function extendTo(id: RowId, start?: RowId): void {
    if (start !== undefined && (anchor?.end !== start || !ids.current.has(start))) {
      choose(start, new Set(ids.current).add(start))
    }
    const [from, to] = [anchor ? source().positionOf(anchor.start) : -1, source().positionOf(id)]
    if (mode !== 'multi' || !anchor || from < 0 || to < 0) return toggle(id)
    const range: Row[] = []
    for (let position = Math.min(from, to); position <= Math.max(from, to); position++) {
      const row = source().at(position)
      if (row !== undefined) range.push(row)
    }
    // A second range replaces the first, unless something else has changed the selection since.
    const before = anchor.after === ids.current ? anchor.before : ids.current
    commit(withAll(before, range, before.has(anchor.start)))
    anchor = { start: anchor.start, end: id, before, after: ids.current }
  }

  const coverage = derived(() => {
    const reach = rows.reach()
    const chosen = ids.current
    const selected = reach
      ? reach.filter((row) => chosen.has(rowId(row))).length
      : [...chosen].filter((id) => source().matches(id)).length
    if (selected === 0) return 'none'
    return selected === (reach?.length ?? source().count.current) ? 'all' : 'some'
  })

  return {
    mode,
    ids,
    coverage,
    selectOnly: (id) => choose(id, [id]),
    toggle,
    extendTo,
    toggleAll() {
      if (mode !== 'multi') return
      const list = rows.reach() ?? source().matching.current
      commit(withAll(ids.current, list, coverage.current !== 'all'))
    },
    forget(wasRemoved) {
      const kept = [...ids.current].filter((id) => !wasRemoved(id))
      if (kept.length === ids.current.size) return
      // An app that holds the ids in no store has only `onChange` to learn of it.
      if (isStore(props.value)) props.value.set(valueOf(kept))
      else value.change(valueOf(kept))
    },
  }
}
