import { watchChanges } from '../../../core/reactive/readable.js'
import { timer } from '../../../headless/timer.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { Table } from './column.js'

/** The count waits for a pause in the typing. */
const COUNT_DELAY = 400

/** Tells screen readers of a new order, and of how many rows a new search or filter has left. */
export function announceQueries<Row>({ query, columns, rows, announce }: Table<Row>): void {
  const sorted = {
    asc: kitText('sortedAscending', en.sortedAscending),
    desc: kitText('sortedDescending', en.sortedDescending),
  }
  const notSorted = kitText('notSorted', en.notSorted)
  const rowCount = kitText('rowCount', en.rowCount)
  const noMatchingRows = kitText('noMatchingRows', en.noMatchingRows)
  const titleOf = (id: string): string =>
    columns.all.current.find(({ column }) => column.id === id)?.column.title() ?? id

  watchChanges(query.sorting, (plan) => {
    const steps = plan.map(({ column, direction }) => sorted[direction]()(titleOf(column)))
    announce(steps.join('. ') || notSorted())
  })

  const pause = timer()
  function announceCount(): void {
    const count = rows.count.current
    if (rows.loading.current) pause.start(COUNT_DELAY, announceCount)
    else if (!rows.failure.current) announce(count > 0 ? rowCount()(count) : noMatchingRows())
  }
  watchChanges(
    () => [query.search.current, query.filters.current],
    () => pause.start(COUNT_DELAY, announceCount),
  )
}
