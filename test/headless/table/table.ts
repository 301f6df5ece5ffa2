import { createScope } from 'tinct-ui'
import { tableState } from 'tinct-ui/headless'
import { onTestFinished } from 'vitest'

/** A table's state until the test ends. Rows go by their `id`. */
export function stateOf(options) {
  const scope = createScope()
  onTestFinished(() => scope.dispose())
  return scope.run(() => tableState({ rowId: (row) => row.id, ...options }))
}

/** Rows `{ id, value }`, whose ids are their indexes. */
export const rowsOf = (values) => values.map((value, id) => ({ id, value }))

export const shownIds = (table) => table.rows.matching.current.map(({ id }) => id)
export const shownValues = (table) => table.rows.matching.current.map(({ value }) => value)
export const asc = (column) => ({ column, direction: 'asc' })
export const desc = (column) => ({ column, direction: 'desc' })
