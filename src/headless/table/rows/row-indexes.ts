import { countWhile } from '../../../core/bisect.js'
import type { RowId } from './source.js'

/** Finds the index of the row with an id. */
export interface RowIndexes {
  get(id: RowId): number | undefined
}

/** The ids, if they are numbers that rise, as those from a database mostly are. */
function risingIds<Row>(
  rows: readonly Row[],
  rowId: (row: Row) => RowId,
): Float64Array | undefined {
  const ids = new Float64Array(rows.length)
  for (let index = 0, last = -Infinity; index < rows.length; index++) {
    const id = rowId(rows[index] as Row)
    if (typeof id !== 'number' || !(id > last)) return undefined
    ids[index] = last = id
  }
  return ids
}

function mapOf<Row>(rows: readonly Row[], rowId: (row: Row) => RowId): RowIndexes {
  const indexes = new Map<RowId, number>()
  for (let index = 0; index < rows.length; index++) {
    const id = rowId(rows[index] as Row)
    if (typeof id !== 'number' && typeof id !== 'string') {
      throw new TypeError(
        `The row at index ${index} has the id ${String(id)}, not a text or number.`,
      )
    }
    if (indexes.set(id, index).size <= index) {
      throw new Error(`Two rows of a table have the id ${JSON.stringify(id)}.`)
    }
  }
  return indexes
}

/** Checks the ids of some rows. Rising ones need no map, which takes ten times as long to fill. */
export function indexRows<Row>(rows: readonly Row[], rowId: (row: Row) => RowId): RowIndexes {
  const ids = risingIds(rows, rowId)
  if (!ids) return mapOf(rows, rowId)
  return {
    get(id) {
      const index = countWhile(ids.length, (at) => (ids[at] as number) < (id as number))
      return ids[index] === id ? index : undefined
    },
  }
}
