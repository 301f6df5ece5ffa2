import { collectionOf } from 'tinct-ui/data'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { takeErrorTexts } from '../../support/errors.js'
import { asc, stateOf } from './table.js'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())
const pause = () => vi.advanceTimersByTimeAsync(500)

/** A table on a collection whose replies come when the test says so, aborted or not. */
function remote(total = 100_000) {
  const requests = []
  const rows = collectionOf(
    (request) =>
      new Promise((resolve, reject) => {
        const { start, end, search } = request
        const items = Array.from({ length: Math.min(end, total) - start }, (_, at) => ({
          id: start + at,
          value: search,
        }))
        const answer = (reply = { items, total }) => (resolve(reply), pause())
        requests.push({ ...request, answer, fail: () => (reject(new Error('Down')), pause()) })
      }),
  )
  const table = stateOf({ rows, columns: [{ field: 'value' }] })
  table.rows.need(0, 20)
  return { table, rows, requests }
}

test('the query and the range go to the collection, once for a word that is typed', async () => {
  const { table, requests } = remote()
  expect(table.rows.loading.current).toBe(true)
  await requests[0].answer()
  expect([table.rows.count.current, table.rows.loading.current]).toEqual([100_000, false])

  table.sortBy('value')
  table.setFilter('value', { type: 'range', min: 1 })
  for (const text of ['b', 'be', 'ber ']) table.setSearch(text)
  await pause()
  expect(requests.slice(1)).toMatchObject([
    { start: 0, end: 100, search: 'ber', sorting: [asc('value')], filters: { value: { min: 1 } } },
  ])
})

test('a stale reply is dropped, and its request aborted', async () => {
  const { table, requests } = remote()
  table.setSearch('b')
  await pause()
  await requests[1].answer()
  await requests[0].answer()
  expect([requests[0].signal.aborted, table.rows.at(0).value]).toEqual([true, 'b'])
})

test('rows of two queries never show together', async () => {
  const { table, requests } = remote()
  table.rows.need(90, 110)
  for (const request of [...requests]) await request.answer()
  table.setSearch('b')
  await pause()
  expect(table.rows.at(100).value).toBe('')
  await requests[2].answer()
  expect([table.rows.at(99).value, table.rows.at(100)]).toEqual(['b', undefined])
})

test('a failed block waits for a retry, while the others stay', async () => {
  const { table, requests } = remote()
  await requests[0].answer()
  table.rows.need(90, 110)
  await requests[1].fail()
  table.rows.need(91, 111)
  expect(takeErrorTexts()).toEqual(['Down'])
  expect([requests.length, table.rows.loading.current, table.rows.at(99).id]).toEqual([
    2,
    false,
    99,
  ])
  table.rows.retry()
  await requests[2].answer()
  expect([table.rows.failure.current, table.rows.at(100).id]).toEqual([undefined, 100])
})

test('the cache is bounded, and keeps the rows that it is told to', async () => {
  const { table, requests } = remote()
  await requests[0].answer()
  for (let start = 100; start < 6000; start += 100) {
    table.rows.need(start, start + 20, [7])
    await requests.at(-1).answer()
  }
  expect(table.rows.all.current).toHaveLength(2200)
  expect([table.rows.find(7)?.id, table.rows.find(107)]).toEqual([7, undefined])
})

test('fast scrolling asks only for where it ends', async () => {
  const { table, requests } = remote()
  for (let start = 1000; start <= 9000; start += 1000) table.rows.need(start, start + 20)
  await pause()
  expect(requests.map(({ start }) => start)).toEqual([0, 9000])
})

test('refresh fetches what shows again, and leaves it there meanwhile', async () => {
  const { table, rows, requests } = remote()
  await requests[0].answer()
  rows.refresh()
  expect([table.rows.loading.current, table.rows.at(0).id]).toEqual([true, 0])
  await requests[1].answer({ items: [{ id: 'only' }], total: 1 })
  expect(table.rows.matching.current).toEqual([{ id: 'only' }])
})

test.each([
  [[], 'A Collection has to answer with { items, total }: a list and a count.'],
  [
    { items: [{ id: 1 }], total: 500 },
    'A Collection gave 1 items for the range from 0 to 100 of 500.',
  ],
  [{ items: [{ id: 'a' }, { id: 'a' }], total: 2 }, 'Two rows of a table have the id "a".'],
])('a faulty reply is named: %j', async (reply, text) => {
  const { table, requests } = remote()
  await requests[0].answer(reply)
  expect(takeErrorTexts()).toEqual([text])
  expect(table.rows.failure.current.error.message).toBe(text)
})

test('all rows can be fetched for an export', async () => {
  const { table, requests } = remote(250)
  const all = table.rows.fetchAll(new AbortController().signal)
  for (const at of [1, 2, 3]) await requests[at].answer()
  expect(await all).toHaveLength(250)
})
