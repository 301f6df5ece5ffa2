import fc from 'fast-check'
import { byId, createScope, listOf, storeOf } from 'tinct-ui'
import { BatchError, http, restQuery } from 'tinct-ui/data'
import { describe, expect, test } from 'vitest'
import { record, settled } from '../support/async.js'
import { takeErrors } from '../support/errors.js'
import { failureOf, recorder, restServer } from './servers.js'

const resource = { id: (person) => person.id }
const [ada, bo, cy] = ['Ada', 'Bo', 'Cy'].map((name, index) => ({ id: index + 1, name }))
const fresh = (name) => ({ id: '', name })

async function setUp({ bound = false } = {}) {
  const server = await restServer({ people: [ada, bo, cy] })
  const people = storeOf([])
  const options = { initialId: '', store: bound ? people : undefined }
  const scope = createScope()
  const remote = scope.run(() => restQuery(resource, http(server.url).at('people'), options))
  const [load, save, saveMany, remove] = ['query', 'addOrUpdate', 'updateMany', 'delete'].map(
    (name) => people.handle(remote[name]),
  )
  await load()
  await settled()
  server.log.length = 0
  const idle = people.handle((list) => list)
  async function expectEverywhere(expected) {
    await idle()
    await idle()
    expect(people.current).toEqual(expected)
    expect(server.rows('people')).toEqual(expected)
  }
  return { server, people, remote, scope, load, save, saveMany, remove, expectEverywhere }
}

test.each([false, true])('adds, updates and deletes (store option: %s)', async (bound) => {
  const { people, save, saveMany, remove, expectEverywhere } = await setUp({ bound })
  const untouched = people.current[2]
  void save(fresh('Di'))
  void save({ ...ada, name: 'Ada L' })
  void saveMany([{ ...bo, name: 'Bob' }, fresh('Ed')])
  void remove(4)
  void remove(['1', 9])
  await expectEverywhere([{ id: 2, name: 'Bob' }, cy, { id: 5, name: 'Ed' }])
  expect(people.current[1]).toBe(untouched)
})

test('the same blank added twice makes two entities', async () => {
  const { save, people } = await setUp()
  const blank = fresh('')
  await Promise.all([save(blank), save(blank)])
  expect(people.current.map(({ id }) => id)).toEqual([1, 2, 3, 4, 5])
})

test('a call without the list says so', async () => {
  const { remote, server } = await setUp()
  await expect(remote.addOrUpdate(ada)).rejects.toThrow('The first argument is the list')
  expect(server.log).toEqual([])
})

describe('a query', () => {
  test('is sent as parameters, from a handler or directly', async () => {
    const { remote, load, people } = await setUp()
    await load({ name: 'Bo' })
    expect(people.current).toEqual([bo])
    expect(await remote.query({ id: [1, 3] })).toEqual([ada, cy])
    expect(await remote.query()).toEqual([ada, bo, cy])
    await expect(remote.query('Bo')).rejects.toThrow('the `query` option')
  })

  test("is mapped by the app's functions", async () => {
    const { url, requests } = await recorder(() => ({ body: { hits: [bo] } }))
    const query = (client, text) => client.json({ text }).post('search')
    const options = { initialId: '', query }
    const remote = restQuery(resource, http(url), { ...options, items: ({ hits }) => hits })
    expect(await remote.query('B')).toEqual([bo])
    expect(requests).toMatchObject([{ url: '/search', body: '{"text":"B"}' }])
    await expect(restQuery(resource, http(url), options).query()).rejects.toThrow('not a list')
  })

  test('that is slow does not replace the result of a later one', async () => {
    const { remote, server, people } = await setUp()
    const show = (name) => remote.query({ name }).then((found) => people.set(found))
    const slow = server.hold()
    const first = show('Ada')
    await slow.arrived
    const second = show('Bo')
    await expect.poll(() => server.log).toHaveLength(2)
    slow.release()
    await Promise.all([first, second])
    expect(people.current).toEqual([bo])
  })
})

describe('a partial failure', () => {
  const changes = [{ ...ada, name: 'Ada L' }, { ...bo, name: 'Refused' }, fresh('Di')]
  const di = { id: 4, name: 'Di' }
  const refuse = ({ body, url }) => (body.name === 'Refused' || url === '/people/2') && 422

  test('of updateMany names what failed, and a repeat creates nothing twice', async () => {
    const { server, saveMany, people, expectEverywhere } = await setUp()
    server.fail = refuse
    expect(await saveMany(changes)).toBe(false)
    const [error] = takeErrors()
    expect(error).toBeInstanceOf(BatchError)
    expect(error.message).toMatch(/^1 of 3 changes failed.*422/)
    expect(error.failures).toMatchObject([{ id: 2, entity: changes[1], error: { status: 422 } }])
    expect([error.list, people.current]).toEqual([
      [changes[0], bo, cy, di],
      [ada, bo, cy],
    ])
    await settled()
    server.fail = () => undefined
    await saveMany(changes)
    await expectEverywhere([changes[0], changes[1], cy, di])
  })

  test('puts what succeeded into the store, and a repeat keeps later edits', async () => {
    const { server, saveMany, people, expectEverywhere } = await setUp({ bound: true })
    server.fail = refuse
    await saveMany(changes)
    expect(takeErrors()).toHaveLength(1)
    await expectEverywhere([changes[0], bo, cy, di])
    server.fail = () => undefined
    people.at(3).at('name').set('Diana')
    await saveMany(changes)
    await expectEverywhere([changes[0], changes[1], cy, { id: 4, name: 'Diana' }])
  })

  test('leaves a new row in the list, which gets its id on a repeat', async () => {
    const { server, saveMany, people, expectEverywhere } = await setUp()
    people.set([ada, changes[1], cy, changes[2]])
    server.fail = refuse
    await saveMany(people.current)
    expect(takeErrors()).toHaveLength(1)
    server.fail = () => undefined
    await saveMany(people.current)
    await expectEverywhere([ada, changes[1], cy, di])
  })

  test('of delete keeps the row that is still there, and can be repeated', async () => {
    const { server, remote, remove, people, expectEverywhere } = await setUp()
    server.fail = refuse
    const error = await failureOf(remote.delete(people.current, [1, 2, '..']))
    expect(error.failures.map(({ id }) => id).sort()).toEqual(['..', 2])
    expect(error.list).toEqual([bo, cy])
    expect(await failureOf(remote.delete(error.list, 2))).toMatchObject({ name: 'HttpError' })
    server.fail = () => undefined
    await remove([1, 2])
    await expectEverywhere([cy])
  })
})

describe('with the store option, while a reply is awaited', () => {
  test('edits of other rows, and a new order, are kept', async () => {
    const { people, save, remove } = await setUp({ bound: true })
    const calls = [save(fresh('Di')), remove(3)]
    people.at(0).at('name').set('Typed')
    listOf(people).move(0, 1)
    await Promise.all(calls)
    expect(people.current).toEqual([bo, { id: 1, name: 'Typed' }, { id: 4, name: 'Di' }])
  })

  test('new rows that are edited are created once each, and keep their edits', async () => {
    const { server, people, saveMany, expectEverywhere } = await setUp({ bound: true })
    people.syncBy(saveMany)
    const post = server.hold()
    listOf(people).add(fresh('D'))
    await post.arrived
    listOf(people).add(fresh('E'))
    people.at(3).at('name').set('Di')
    people.at(4).at('name').set('Ed')
    people.at(3).at('name').set('Diana')
    post.release()
    await expectEverywhere([ada, bo, cy, { id: 4, name: 'Diana' }, { id: 5, name: 'Ed' }])
    expect(server.log.sort()).toEqual(['POST /people', 'POST /people', 'PUT /people/4'])
  })

  test('a row synced by itself never shows an older text', async () => {
    const { server, people, save, expectEverywhere } = await setUp({ bound: true })
    server.amend = (body) => void (body.revision = (body.revision ?? 0) + 1)
    const row = people.map(byId(1, resource.id))
    row.syncBy(save)
    const names = record(row.at('name'))
    const put = server.hold()
    row.at('name').set('a')
    await put.arrived
    for (const name of ['ab', 'abc']) row.at('name').set(name)
    put.release()
    await expectEverywhere([{ id: 1, name: 'abc', revision: 2 }, bo, cy])
    expect(names).toEqual(['Ada', 'a', 'ab', 'abc'])
  })

  test('a row that is removed does not come back', async () => {
    const { server, people, save } = await setUp({ bound: true })
    const put = server.hold()
    const saving = save({ ...ada, name: 'Ada L' })
    await put.arrived
    listOf(people).remove(0)
    put.release()
    await saving
    expect(people.current).toEqual([bo, cy])
  })

  test('an entity that a socket brings first is listed once', async () => {
    const { server, people, save, expectEverywhere } = await setUp({ bound: true })
    listOf(people).add(fresh('Di'))
    const post = server.hold()
    void save(people.current[3])
    await post.arrived
    listOf(people).insert(0, { id: 4, name: 'Di' })
    post.release()
    await expectEverywhere([ada, bo, cy, { id: 4, name: 'Di' }])
  })

  test('an edit made during a query is saved after it', async () => {
    const { people, load, save, expectEverywhere } = await setUp({ bound: true })
    void load()
    people.at(0).at('name').set('Typed')
    void save(people.current[0])
    await expectEverywhere([{ id: 1, name: 'Typed' }, bo, cy])
  })

  test('a queued call can take a change back', async () => {
    const { people, save, expectEverywhere } = await setUp({ bound: true })
    const [before] = people.current
    void save({ ...before, name: 'Changed' })
    void save(before)
    await expectEverywhere([ada, bo, cy])
  })

  test('a save is finished though its scope ends', async () => {
    const { scope, save, expectEverywhere } = await setUp({ bound: true })
    void save(fresh('Di'))
    scope.dispose()
    void save({ ...ada, name: 'Ada L' })
    await expectEverywhere([{ id: 1, name: 'Ada L' }, bo, cy, { id: 4, name: 'Di' }])
  })
})

test('however edits and replies interleave, the server ends with what was typed', async () => {
  const step = fc.tuple(fc.constantFrom('add', 'type', 'type', 'move', 'wait', 'wait'), fc.nat(9))
  const property = fc.asyncProperty(fc.array(step, { minLength: 15 }), async (steps) => {
    const { server, people, saveMany } = await setUp({ bound: true })
    server.amend = (body) => void (body.revision = (body.revision ?? 0) + 1)
    const typed = storeOf([ada, bo, cy])
    people.syncBy(saveMany)
    for (const [index, [action, number]] of steps.entries()) {
      if (action === 'wait') await settled()
      for (const list of [people, typed]) {
        const at = number % typed.current.length
        if (action === 'add') listOf(list).insert(at, fresh(`New ${index}`))
        if (action === 'type')
          list
            .at(at)
            .at('name')
            .update((name) => name + number)
        if (action === 'move') listOf(list).move(at, 0)
      }
    }
    await saveMany([])
    expect(people.current.map(({ name }) => name)).toEqual(typed.current.map(({ name }) => name))
    expect(server.rows('people')).toEqual(people.current.toSorted((a, b) => a.id - b.id))
  })
  await fc.assert(property, { numRuns: 10 })
})
