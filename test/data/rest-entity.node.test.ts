import { storeOf } from 'tinct-ui'
import { http, restEntity } from 'tinct-ui/data'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { takeErrors } from '../support/errors.js'
import { failureOf, recorder, restServer } from './servers.js'

const resource = { id: (person) => person.id }
const ada = { id: 1, name: 'Ada' }
const repositoryAt = (url, kind = resource, initialId = '') =>
  restEntity(kind, http(url).at('people'), { initialId })

async function setUp(value, people = [ada]) {
  const server = await restServer({ people })
  const remote = repositoryAt(server.url)
  const person = storeOf(value)
  return { server, remote, person, save: person.handle(remote.addOrUpdate) }
}

test('loads, creates, updates and deletes through handlers', async () => {
  const { server, remote, person, save } = await setUp({ id: '', name: 'Bo' })
  await save()
  expect(person.current).toEqual({ id: 2, name: 'Bo' })
  person.at('name').set('Bob')
  await save()
  await person.handle(remote.load)(1)
  expect(person.current).toEqual(ada)
  await person.handle(remote.delete)()
  expect(server.log).toEqual(['POST /people', 'PUT /people/2', 'GET /people/1', 'DELETE /people/1'])
  expect(server.rows('people')).toEqual([{ id: 2, name: 'Bob' }])
})

test('what is missing fails to load, and counts as deleted', async () => {
  const { server, remote } = await setUp()
  expect(await failureOf(remote.load(9))).toMatchObject({ kind: 'status', status: 404 })
  await remote.delete({ id: 9 })
  await remote.delete({ id: '' })
  expect(server.log).toEqual(['GET /people/9', 'DELETE /people/9'])
})

describe('with syncBy', () => {
  test('edits during a POST create nothing twice, take the id and are saved', async () => {
    const { server, person, save } = await setUp({ id: '', name: '', home: { city: '' } })
    server.amend = (body) => void (body.home.zone ??= 'EU')
    person.syncBy(save)
    const post = server.hold()
    person.at('name').set('B')
    await post.arrived
    person.at('name').set('Bo')
    person.at('home').at('city').set('Oslo')
    post.release()
    await save()
    const expected = { id: 2, name: 'Bo', home: { city: 'Oslo', zone: 'EU' } }
    expect([person.current, server.rows('people')]).toEqual([expected, [ada, expected]])
    expect(server.log).toEqual(['POST /people', 'PUT /people/2'])
  })

  test("typing is never undone by a reply, and the server's own fields arrive", async () => {
    const { server, person, save } = await setUp({ ...ada, revision: 0 })
    server.amend = (body) => void body.revision++
    person.syncBy(save)
    const names = []
    person.at('name').subscribe((name) => names.push(name))
    for (const name of ['a', 'ab', 'abc']) person.at('name').set(name)
    await save()
    expect(names).toEqual(['Ada', 'a', 'ab', 'abc'])
    expect(person.current).toEqual({ id: 1, name: 'abc', revision: 2 })
    expect(server.rows('people')).toEqual([person.current])
  })

  test('an edit that is taken back during its save is saved too', async () => {
    const { server, person, save } = await setUp(ada)
    person.syncBy(save)
    person.at('name').set('Eve')
    person.set(ada)
    await save()
    expect([person.current, server.rows('people')]).toEqual([ada, [ada]])
  })
})

test.each([
  [500, 'status'],
  ['hang up', 'network'],
])('after a %s the edit is still there, and can be saved', async (failure, kind) => {
  const { server, person, save } = await setUp({ id: '', name: 'Bo' })
  server.fail = () => failure
  expect(await save()).toBe(false)
  expect(takeErrors()).toMatchObject([{ name: 'HttpError', kind }])
  expect(person.current).toEqual({ id: '', name: 'Bo' })
  server.fail = () => undefined
  expect(await save()).toBe(true)
  expect(server.rows('people')).toEqual([ada, { id: 2, name: 'Bo' }])
})

test('a reply leaves a store alone that has gone on to another entity', async () => {
  const { person, save } = await setUp({ id: '', name: 'Bo' })
  const saving = save()
  person.set(ada)
  await saving
  expect(person.current).toBe(ada)
})

describe('called directly', () => {
  test('a double click creates one entity, and two entities are two', async () => {
    const { server, remote } = await setUp()
    const [bo, cy] = ['Bo', 'Cy'].map((name) => ({ id: '', name }))
    await Promise.all([bo, bo, cy].map((person) => remote.addOrUpdate(person)))
    expect(server.rows('people').map(({ name }) => name)).toEqual(['Ada', 'Bo', 'Cy'])
  })

  test('a slow save is not overtaken by a later save or load', async () => {
    const { server, remote } = await setUp()
    const first = server.hold()
    for (const name of ['First', 'Last']) void remote.addOrUpdate({ id: 1, name })
    const loading = remote.load(1)
    await first.arrived
    await http(server.url).get('people')
    first.release()
    expect(await loading).toEqual({ id: 1, name: 'Last' })
  })

  test('loads run together, and settle in the order they were asked for', async () => {
    const { server, remote, person } = await setUp(undefined, [ada, { id: 2, name: 'Bo' }])
    const first = server.hold()
    const loads = [remote.load(1).then((found) => person.set(found))]
    await first.arrived
    loads.push(remote.load(2).then((found) => person.set(found)))
    await expect.poll(() => server.log).toHaveLength(2)
    first.release()
    await Promise.all(loads)
    expect(person.current.name).toBe('Bo')
  })
})

describe('ids', () => {
  test('one with a slash addresses its own entity', async () => {
    const { server, remote } = await setUp(undefined, [{ id: 'a' }, { id: 'a/b' }, { id: 'a?b' }])
    await remote.addOrUpdate({ id: 'a?b', name: 'Query' })
    await remote.delete(await remote.load('a/b'))
    expect(server.rows('people')).toEqual([{ id: 'a' }, { id: 'a?b', name: 'Query' }])
  })

  test.each(['..', '.', '', undefined])('%j sends nothing', async (id) => {
    const { url, requests } = await recorder()
    const remote = repositoryAt(url, resource, 0)
    for (const call of [remote.load(id), remote.addOrUpdate({ id }), remote.delete({ id })]) {
      await expect(call).rejects.toThrow(/an id/i)
    }
    expect(requests).toEqual([])
  })

  test('the initial one is not sent, though another field with that value is', async () => {
    const server = await restServer({ people: [ada] })
    await repositoryAt(server.url, resource, -1).addOrUpdate({ id: -1, balance: -1 })
    expect(server.rows('people')[1]).toEqual({ id: 2, balance: -1 })
  })
})

describe('other servers', () => {
  async function savedBy(answer, person) {
    const { url } = await recorder(answer)
    return (await repositoryAt(url).addOrUpdate(person))(person)
  }

  test.each([
    [{ status: 204 }, ada],
    [{ body: 'OK' }, ada],
    [{ body: { name: 'ok' } }, ada],
    [{ body: { id: 1, revision: 2 } }, { ...ada, revision: 2 }],
  ])('a PUT may be answered with %j', async (reply, expected) => {
    expect(await savedBy(() => reply, ada)).toEqual(expected)
  })

  test('a login page does not pass for a confirmation', async () => {
    const { url } = await recorder((request) =>
      request.url === '/login'
        ? { body: '<!DOCTYPE html><title>Log in</title>' }
        : { status: 303, headers: { Location: '/login' } },
    )
    for (const write of [repositoryAt(url).addOrUpdate, repositoryAt(url).delete]) {
      await expect(write(ada)).rejects.toThrow('/login answered with a web page')
    }
  })

  test('a POST may be answered with only the id, or only a Location', async () => {
    const blank = { ...ada, id: '' }
    expect(await savedBy(() => ({ body: { id: 1 } }), blank)).toEqual(ada)
    const created = { status: 201, headers: { Location: 'people/1' } }
    const answer = ({ url }) => (url === '/people/1' ? { body: ada } : created)
    expect(await savedBy(answer, blank)).toEqual(ada)
    await expect(savedBy(() => ({ body: { ok: true } }), blank)).rejects.toThrow('has no id')
  })
})

test('a serializer and a schema stand between the entity and its JSON', async () => {
  class Pet {
    constructor(key, born) {
      Object.assign(this, { key, born })
    }
  }
  const server = await restServer({ people: [{ id: 1, born: 'never' }] })
  const remote = repositoryAt(server.url, {
    id: (pet) => pet.key,
    serialize: ({ key, born }) => ({ id: key, born: born.getTime() }),
    deserialize: ({ id, born }) => new Pet(id, new Date(born)),
    schema: z.instanceof(Pet).refine(({ born }) => born >= 0, 'No date'),
  })
  const merge = await remote.addOrUpdate(new Pet('', new Date(5)))
  expect(server.rows('people')[1]).toEqual({ id: 2, born: 5 })
  expect(merge(new Pet('', new Date(6)))).toStrictEqual(new Pet(2, new Date(6)))
  await expect(remote.load(1)).rejects.toThrow('No date')
})
