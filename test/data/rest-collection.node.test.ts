import { storeOf } from 'tinct-ui'
import { http, restCollection, searchIn } from 'tinct-ui/data'
import { expect, test } from 'vitest'
import { failureOf, recorder, restServer } from './servers.js'

const resource = { id: (city) => city.id }
const cities = [
  { id: 1, name: 'Oslo', size: 700, land: 'NO' },
  { id: 2, name: 'Bergen', size: 290, land: 'NO' },
  { id: 3, name: 'St. Gallen', size: 80, land: 'CH' },
  { id: 4, name: 'Stockholm', size: 980, land: 'SE' },
  { id: 5, name: 'Halle (Saale)', size: 0, land: 'DE' },
]
const { signal } = new AbortController()
const all = { search: '', filters: {}, sorting: [], start: 0, end: 10, signal }
const by = (column, direction) => ({ column, direction })
const oneOf = (...values) => ({ type: 'set', values })

async function setUp(rows = cities) {
  const server = await restServer({ cities: rows })
  return { server, collection: restCollection(resource, http(server.url).at('cities')) }
}

test.each([
  [{ start: 1, end: 3 }, [2, 3], 5],
  [{ start: 9, end: 12 }, [], 5],
  [{ end: 0 }, [], 5],
  [{ search: 'ALLE', end: 1 }, [3], 2],
  [{ search: '&_end=1' }, [], 0],
  [{ sorting: [by('land', 'desc'), by('size', 'asc')] }, [4, 2, 1, 5, 3], 5],
  [{ filters: { name: { type: 'text', text: 'st.' } } }, [3], 1],
  [{ filters: { name: { type: 'text', text: '(s' } } }, [5], 1],
  [{ filters: { size: { type: 'range', min: 80, max: 700 }, name: undefined } }, [1, 2, 3], 3],
  [{ filters: { size: { type: 'range', max: 0 } } }, [5], 1],
  [{ filters: { land: oneOf('SE', 'CH') } }, [3, 4], 2],
  [{ filters: { id: oneOf(...Array.from({ length: 40 }, (_, at) => at + 4)) } }, [4, 5], 2],
  [{ filters: { land: oneOf(), size: { type: 'range', max: '' } }, end: 1 }, [1], 5],
])('json-server answers %j', async (range, ids, total) => {
  const { collection } = await setUp()
  const reply = await collection.fetchRange({ ...all, ...range })
  expect([reply.items.map(resource.id), reply.total]).toEqual([ids, total])
})

test.each([
  [{ land: oneOf(null) }, '"land" by null'],
  [{ _end: oneOf(1) }, 'a column of that name'],
])('a filter that json-server would misread is refused: %j', async (filters, text) => {
  const { collection } = await setUp()
  await expect(collection.fetchRange({ ...all, filters })).rejects.toThrow(text)
})

test('a range that is no longer wanted is aborted', async () => {
  const { collection, server } = await setUp()
  const controller = new AbortController()
  const { arrived } = server.hold()
  const fetching = collection.fetchRange({ ...all, signal: controller.signal })
  await arrived
  controller.abort()
  expect(await failureOf(fetching)).toMatchObject({ name: 'AbortError' })
})

test('an app maps the request and the reply for another server', async () => {
  const { url, requests } = await recorder(() => ({ body: { rows: [cities[1]], count: 7 } }))
  const collection = restCollection(resource, http(url), {
    request: (client, { start, end }) => client.json({ skip: start, take: end - start }).post(),
    reply: ({ rows, count }) => ({ items: rows, total: count }),
  })
  const reply = await collection.fetchRange({ ...all, start: 6, end: 9 })
  expect([reply, requests[0].body]).toEqual([
    { items: [cities[1]], total: 7 },
    '{"skip":6,"take":3}',
  ])
})

test.each([
  [{ body: [] }, 'Access-Control-Expose-Headers'],
  [{ body: [], headers: { 'X-Total-Count': 'many' } }, 'no count'],
  [{ body: {}, headers: { 'X-Total-Count': '1' } }, 'not a list'],
  [{ body: [{}], headers: { 'X-Total-Count': '1' } }, 'has no id'],
  [{ body: cities, headers: { 'X-Total-Count': '5' } }, '5 items, for a range of 2'],
  [{ status: 503 }, '503'],
])('a reply of no use is named: %#', async (reply, text) => {
  const collection = restCollection(resource, http((await recorder(() => reply)).url))
  const error = await failureOf(collection.fetchRange({ ...all, end: 2 }))
  expect([error.name, error.message]).toEqual(['HttpError', expect.stringContaining(text)])
})

test('searchIn uses the present filters, its sorting and its limit', async () => {
  const { collection } = await setUp()
  const filters = storeOf({})
  const items = searchIn(collection, { filters, sorting: [by('size', 'desc')], limit: 2 })
  expect((await items('s', { signal })).map(resource.id)).toEqual([4, 1])
  filters.set({ land: oneOf('CH') })
  expect(await items('s', { signal })).toEqual([cities[2]])
})
