import fc from 'fast-check'
import { ensureOk, http, HttpError, readJson } from 'tinct-ui/data'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { deferred } from '../support/async.js'
import { failureOf, recorder } from './servers.js'

describe('the builder', () => {
  test('sends every method, and resolves for any status', async () => {
    const { url, requests } = await recorder(() => ({ status: 500 }))
    const methods = ['get', 'head', 'post', 'put', 'patch', 'delete', 'options']
    for (const method of methods) expect((await http(url)[method]()).status).toBe(500)
    await http(url).send('report')
    expect(requests.map(({ method }) => method.toLowerCase())).toEqual([...methods, 'report'])
  })

  test('never changes', async () => {
    const { url, requests } = await recorder()
    const base = http(url).header('X-One', '1')
    const planet = { name: 'Mars' }
    const more = base.at('planets').query({ a: 1 }).header('X-One', undefined).json(planet)
    planet.name = 'Changed'
    await more.acceptJson().post()
    await base.post()
    expect(requests).toMatchObject([
      {
        url: '/planets?a=1',
        body: '{"name":"Mars"}',
        headers: { accept: 'application/json', 'content-type': 'application/json' },
      },
      { url: '/', body: '', headers: { 'x-one': '1' } },
    ])
    expect(requests[0].headers).not.toHaveProperty('x-one')
  })

  test.each([
    ['/api', 'people', '/api/people'],
    ['/api/', '/people/', '/api/people/'],
    ['/api/', '', '/api/'],
    ['/api?key=k', 'people?page=2#top', '/api/people?page=2&key=k'],
    ['/api?page=1', '?page=2', '/api?page=2'],
    ['/api', 'people:search', '/api/people:search'],
    ['/api', '//people', '/api/people'],
  ])('joins %s and "%s" to %s', async (base, path, expected) => {
    const { url, requests } = await recorder()
    await http(url + base).get(path)
    expect(requests[0].url).toBe(expected)
  })

  test('any id and query value arrives as it was given', async () => {
    const { url, requests } = await recorder()
    const hard = ['a/b', '../x', '%2e%2e', 'a?b#c', 'a\\b', ' ', '...', 'a&b=c+d', '\t.', '😀']
    const random = fc.sample(fc.string({ unit: 'grapheme', minLength: 3 }), 30)
    for (const text of [...hard, ...random]) {
      await http(url).at('people', text).query({ text }).get()
      const [path, query] = requests.pop().url.split('?')
      expect(path.split('/').map(decodeURIComponent)).toEqual(['', 'people', text])
      expect([...new URLSearchParams(query)]).toEqual([['text', text]])
    }
  })

  test.each(['', '.', '..', undefined, null, NaN, {}, '\ud800'])('refuses the id %j', (id) => {
    expect(() => http().at('people', id)).toThrow(/an id/i)
  })

  test('repeats lists in a query, replaces names and leaves out what is absent', async () => {
    const { url, requests } = await recorder()
    await http(`${url}?gone=1`)
      .query({ tag: ['a', 'b'], page: 1, none: null })
      .query({ page: 0, gone: undefined, on: false, since: new Date(0) })
      .get()
    expect(requests[0].url).toBe('/?tag=a&tag=b&page=0&on=false&since=1970-01-01T00%3A00%3A00.000Z')
  })

  test('sends forms with their boundary, and other bodies with their type', async () => {
    const { url, requests } = await recorder()
    const api = http(url)
    const fields = { tag: ['a', 1], none: undefined, photo: new File(['pixels'], 'me.png') }
    await api.header('Content-Type', 'application/json').formData(fields).post()
    await api
      .json({})
      .body(new URLSearchParams({ a: '1 2' }))
      .post()
    await api.header('Content-Type', 'application/merge-patch+json').json({}).patch()

    const form = await new Response(requests[0].body, { headers: requests[0].headers }).formData()
    expect([...form.keys()]).toEqual(['tag', 'tag', 'photo'])
    expect([form.get('photo').name, await form.get('photo').text()]).toEqual(['me.png', 'pixels'])
    expect(requests[1].headers['content-type']).toContain('x-www-form-urlencoded')
    expect(requests[2].headers['content-type']).toBe('application/merge-patch+json')
  })

  test('names what it cannot send', async () => {
    expect(() => http().json({ tags: new Set([1]) })).toThrow('a Set at "tags"')
    expect(() => http().json({ age: NaN })).toThrow('NaN at "age"')
    expect(() => http().query({ where: { a: 1 } })).toThrow('"where" holds an object')
    expect(() => http().header('X-Name', 'a\r\nX-Admin: 1')).toThrow(TypeError)
    expect(() => http().timeout(0)).toThrow('positive')
    expect(() => http().body(new ReadableStream())).toThrow('pass a Blob')
    await expect(http('/api').get()).rejects.toThrow('has to be absolute')
  })
})

describe('a request that fails', () => {
  const stall = (_, response) => void response.write('{')

  test('names a broken connection, and keeps the query out of the message', async () => {
    const { url } = await recorder((_, response) => void response.destroy())
    const error = await failureOf(http(url).query({ token: 'secret' }).get('people'))
    expect(error).toBeInstanceOf(HttpError)
    expect(error).toMatchObject({ kind: 'network', message: `${url}/people could not be reached.` })
  })

  test.each([
    ['headers', () => undefined],
    ['body', stall],
  ])('times out when the %s never come', async (_, answer) => {
    const { url } = await recorder(answer)
    expect(await failureOf(http(url).timeout(100).get())).toMatchObject({ kind: 'timeout' })
  })

  test('rejects with the reason of any of its signals, and hangs up', async () => {
    const closed = deferred()
    const controller = new AbortController()
    const { url, requests } = await recorder((_, response) => {
      response.on('close', closed.resolve)
      controller.abort('left')
    })
    const api = http(url).signal(controller.signal).signal(new AbortController().signal)
    expect(await failureOf(api.get())).toBe('left')
    await closed.promise
    expect(await failureOf(api.get())).toBe('left')
    expect(requests).toHaveLength(1)
  })

  test('names a reply that breaks off', async () => {
    let open
    const { url } = await recorder((request, response) => stall(request, (open = response)))
    const response = await http(url).get()
    open.destroy()
    expect(await failureOf(readJson(response))).toMatchObject({ kind: 'network', status: 200 })
  })
})

describe('readJson', () => {
  const get = async (reply) =>
    http((await recorder(() => reply)).url)
      .timeout(20_000)
      .get()
  const schema = z.object({ pets: z.array(z.object({ born: z.coerce.date() })) })

  test("gives the JSON, a schema's output, or nothing for 204", async () => {
    expect(await readJson(get({ body: '\uFEFF[1]' }))).toEqual([1])
    const { pets } = await readJson(get({ body: { pets: [{ born: '2020-01-01' }] } }), schema)
    expect(pets[0].born).toEqual(new Date('2020-01-01'))
    expect(await readJson(get({ status: 204 }))).toBeUndefined()
  })

  test.each([
    [{ status: 422, body: { name: 'Taken' } }, 'status', { name: 'Taken' }, '422'],
    [{ status: 502, body: '<h1>Down' }, 'status', '<h1>Down', '502 Bad Gateway'],
    [{ status: 200, body: '<html>' }, 'body', '<html>', 'JSON'],
    [{ status: 200, body: '' }, 'body', undefined, 'JSON'],
    [{ status: 200, body: { pets: [{}] } }, 'body', { pets: [{}] }, 'pets.0.born'],
  ])('throws a typed error for %j', async (reply, kind, body, text) => {
    const error = await failureOf(readJson(get(reply), schema))
    expect(error).toMatchObject({ name: 'HttpError', kind, status: reply.status, body })
    expect(error.message).toContain(text)
  })

  test('ensureOk checks only the status', async () => {
    expect(await (await ensureOk(get({ body: 'Text' }))).text()).toBe('Text')
    expect(await failureOf(ensureOk(get({ status: 404 })))).toMatchObject({ status: 404 })
  })
})

describe('middleware', () => {
  const noting = (log, name, handle) => ({
    enrichRequest: async (request) => request.headers.append('X-Order', name),
    handleResponse: (response, context) => (log.push(name), handle?.(response, context)),
  })

  test('enriches left to right, and handles right to left', async () => {
    const { url, requests } = await recorder()
    const log = []
    await http(url).use(noting(log, 'a'), noting(log, 'b')).use(noting(log, 'c')).get()
    expect(requests[0].headers['x-order']).toBe('a, b, c')
    expect(log).toEqual(['c', 'b', 'a'])
  })

  test('replaces the request or the response, and stops the chain', async () => {
    const { url, requests } = await recorder()
    const log = []
    const moving = { enrichRequest: (request) => new Request(`${url}/v2`, request) }
    const stopping = noting(log, 'b', (_, { stop }) => (stop(), new Response('Mine')))
    const response = await http(url).use(noting(log, 'a'), stopping, moving).get('v1')
    expect([await response.text(), log, requests[0].url]).toEqual(['Mine', ['b'], '/v2'])
  })

  test('retries with the body, and those to the left see only the outcome', async () => {
    const { url, requests } = await recorder(() => ({ status: requests.length > 1 ? 200 : 503 }))
    const log = []
    const again = noting(log, 'b', (response, { retry }) => !response.ok && retry())
    const api = http(url).use(noting(log, 'a'), again, noting(log, 'c'))
    expect((await api.json([1]).post()).status).toBe(200)
    expect(log).toEqual(['c', 'b', 'c', 'a'])
    expect(requests[1]).toMatchObject({ body: '[1]', headers: { 'x-order': 'a, b, c' } })
  })

  test('what it throws reaches the caller', async () => {
    const { url, requests } = await recorder()
    const failing = { enrichRequest: () => Promise.reject(new Error('No ticket')) }
    await expect(http(url).use(failing).get()).rejects.toThrow('No ticket')
    expect(requests).toEqual([])
  })
})
