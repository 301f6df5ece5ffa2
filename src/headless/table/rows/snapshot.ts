import { nextDifference } from '../../../core/store/difference.js'
import { indexRows, type RowIndexes } from './row-indexes.js'
import type { RowId } from './source.js'

/** Up to this share of the rows, mending an order beats sorting anew. */
const FEW_CHANGES = 0.05

/** A list of rows at one time. */
export interface Snapshot<Row> {
  readonly rows: readonly Row[]
  /** Shared with the snapshot before, as long as no id has come, gone or moved. */
  readonly indexes: RowIndexes
  /** Counts the snapshots of a table. */
  readonly serial: number
  /** The rows that differ from the snapshot before, if they are few and only edited or appended. */
  readonly changed: readonly number[] | undefined
}

/** The indexes of the rows that were edited, or `undefined` if an id has gone or moved. */
function editsOf<Row>(
  before: Snapshot<Row>,
  rows: readonly Row[],
  rowId: (row: Row) => RowId,
): number[] | undefined {
  if (rows.length < before.rows.length) return undefined
  const edited: number[] = []
  let index = nextDifference(rows, before.rows, 0)
  for (; index < before.rows.length; index = nextDifference(rows, before.rows, index + 1)) {
    if (rowId(rows[index] as Row) !== rowId(before.rows[index] as Row)) return undefined
    edited.push(index)
  }
  return edited
}

/** Takes a snapshot, with as much as can be kept of the one before. */
export function snapshotOf<Row>(
  rows: readonly Row[],
  rowId: (row: Row) => RowId,
  before: Snapshot<Row> | undefined,
): Snapshot<Row> {
  const list: unknown = rows
  if (!Array.isArray(list)) {
    throw new TypeError(`A table's rows are a list or a Collection, not ${typeof list}.`)
  }
  const serial = (before?.serial ?? 0) + 1
  const edited = before && editsOf(before, rows, rowId)
  if (!edited) return { rows, serial, indexes: indexRows(rows, rowId), changed: undefined }

  const added = rows.length - before.rows.length
  const indexes = added > 0 ? indexRows(rows, rowId) : before.indexes
  if (edited.length + added > Math.max(1, rows.length * FEW_CHANGES)) {
    return { rows, serial, indexes, changed: undefined }
  }
  const appended = Array.from({ length: added }, (_, offset) => before.rows.length + offset)
  return { rows, serial, indexes, changed: [...edited, ...appended] }
}

/** What has changed since the snapshot with a serial number, if that is known. */
export function changesSince<Row>(
  snapshot: Snapshot<Row>,
  serial: number,
): readonly number[] | undefined {
  if (snapshot.serial === serial) return []
  return snapshot.serial === serial + 1 ? snapshot.changed : undefined
}
