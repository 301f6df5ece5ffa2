import { contextKey, createScope, inject, provide } from 'tinct-ui'
import { authentication, http, readJson } from 'tinct-ui/data'
import { describe, expect, test } from 'vitest'
import { deferred, record, settled } from '../support/async.js'
import { takeErrorTexts } from '../support/errors.js'
import { failureOf, recorder } from './servers.js'

const good = { token: 'good' }
const statusesOf = async (calls) => (await Promise.all(calls)).map(({ status }) => status)

/** A server that wants the good token, and a client whose logins the test answers. */
async function setUp({ answer = () => undefined, ...options } = {}) {
  const server = await recorder(async (request) => {
    const isKnown = request.headers.authorization === 'Bearer good'
    return (await answer(request)) ?? { status: isKnown ? 200 : 401 }
  })
  const logins = []
  const scope = createScope()
  const auth = scope.run(() =>
    authentication({
      addAuthentication: ({ headers }, { token }) =>
        headers.set('Authorization', `Bearer ${token}`),
      authenticate: ({ signal }) => logins[logins.push({ ...deferred(), signal }) - 1].promise,
      ...options,
    }),
  )
  let replies = 0
  const api = http(server.url).use(auth, { handleResponse: () => replies++ })
  const afterReplies = (count) => expect.poll(() => replies).toBe(count)
  return { ...server, auth, api, logins, scope, afterReplies }
}

test('five requests that get 401 at once share one login, and each is retried once', async () => {
  const { api, auth, logins, requests, afterReplies } = await setUp()
  const states = record(auth.authenticated)
  const calls = [1, 2, 3, 4, 5].map((id) => api.at(id).get())
  await afterReplies(5)
  logins[0].resolve(good)
  expect(await statusesOf(calls)).toEqual([200, 200, 200, 200, 200])
  expect(
    requests
      .map(({ url }) => url[1])
      .sort()
      .join(''),
  ).toBe('1122334455')
  expect([logins.length, states, auth.principal.current]).toEqual([1, [false, true], good])
})

test.each([
  ['JSON', (api) => api.json({ note: 'Payload' })],
  ['a form', (api) => api.formData({ file: new File(['Payload'], 'a.txt') })],
  ['bytes', (api) => api.body(new TextEncoder().encode('Payload'))],
])('%s is sent again after the login', async (_, withBody) => {
  const { api, requests } = await setUp({ authenticate: () => good })
  expect((await withBody(api).post()).status).toBe(200)
  expect(requests.map(({ body }) => body.includes('Payload'))).toEqual([true, true])
})

test('a request made during a login waits, and is sent once', async () => {
  const { api, auth, logins, requests } = await setUp()
  const started = [auth.start(), auth.start()]
  const call = api.get()
  await settled()
  logins[0].resolve(good)
  expect([(await call).status, requests.length]).toEqual([200, 1])
  expect([await Promise.all(started), logins.length]).toEqual([[good, good], 1])
})

test('a retry that is refused too starts no second login', async () => {
  let logins = 0
  const { api, requests } = await setUp({ authenticate: () => ({ token: `bad${++logins}` }) })
  expect([(await api.get()).status, requests.length, logins]).toEqual([401, 2, 1])
})

describe('a 401 that comes late', () => {
  async function overtaken(meanwhile) {
    const slow = deferred()
    const app = await setUp({ answer: ({ url }) => (url === '/slow' ? slow.promise : undefined) })
    const late = app.api.get('slow')
    const quick = app.api.get('quick')
    await app.afterReplies(1)
    await meanwhile(app)
    await quick
    slow.resolve()
    return [(await late).status, app.logins.length]
  }

  test('uses the login that has happened since', async () => {
    expect(await overtaken(({ logins }) => logins[0].resolve(good))).toEqual([200, 1])
  })

  test('does not reopen a login that was cancelled', async () => {
    expect(await overtaken(({ logins }) => logins[0].resolve(undefined))).toEqual([401, 1])
  })

  test('is not retried in the name of the next user', async () => {
    expect(await overtaken(({ auth }) => (auth.clear(), auth.complete(good)))).toEqual([401, 1])
  })
})

test.each([
  ['is cancelled', ({ logins }) => logins[0].resolve(undefined), []],
  ['throws', ({ logins }) => logins[0].reject(new Error('No modal')), ['No modal']],
  ['is cleared', ({ auth }) => auth.clear(), []],
  ['ends with its scope', ({ scope }) => scope.dispose(), []],
])('a login that %s releases all who wait', async (_, end, errors) => {
  const app = await setUp()
  const first = app.api.get()
  await app.afterReplies(1)
  const second = app.api.get()
  await settled()
  end(app)
  expect(await statusesOf([first, second])).toEqual([401, 401])
  expect([app.logins.length, app.requests.length]).toEqual([1, 2])
  expect(app.logins[0].signal.aborted).toBe(true)
  expect(takeErrorTexts()).toEqual(errors)
})

test('after a cancelled login a new request asks again, unless the scope has ended', async () => {
  let logins = 0
  const { api, scope } = await setUp({ authenticate: () => void logins++ })
  await api.get()
  await api.get()
  scope.dispose()
  await api.get()
  expect(logins).toBe(2)
})

test.each([
  [401, false],
  [403, true],
])('after a %i and a cancelled login, authenticated is %s', async (status, expected) => {
  const { api, auth, logins, afterReplies } = await setUp({ answer: () => ({ status }) })
  auth.complete(good)
  const call = api.get()
  await afterReplies(1)
  expect(auth.authenticated.current, 'the page behind the login stays').toBe(true)
  logins[0].resolve(undefined)
  await call
  expect(auth.authenticated.current).toBe(expected)
})

test('only the statuses given ask for a login', async () => {
  const answer = ({ url }) => ({ status: Number(url.slice(1)) })
  const { api, requests } = await setUp({ answer, statuses: [419], authenticate: () => good })
  for (const status of [401, 403, 419]) await api.at(status).get()
  expect(requests.map(({ url }) => url)).toEqual(['/401', '/403', '/419', '/419'])
})

test('complete ends a login from outside, whose own result then counts for nothing', async () => {
  const { api, auth, logins, afterReplies } = await setUp()
  const call = api.get()
  await afterReplies(1)
  auth.complete(good)
  logins[0].resolve({ token: 'late' })
  expect([(await call).status, auth.principal.current]).toEqual([200, good])
  expect(() => auth.complete(undefined)).toThrow('call clear()')
  auth.clear()
  expect(auth.principal.current).toBeUndefined()
})

test("the login's own request may get 401, and be tried again", async () => {
  const { api } = await setUp({
    answer: ({ body }) => (body === '"right"' ? { body: good } : undefined),
    skip: ({ url }) => url.endsWith('/login'),
    async authenticate() {
      expect((await api.json('wrong').post('login')).status).toBe(401)
      return readJson(api.json('right').post('login'))
    },
  })
  expect((await api.get('people')).status).toBe(200)
})

test('a request that waits for a login can be aborted, and is then not sent again', async () => {
  const { api, logins, requests, afterReplies } = await setUp()
  const controller = new AbortController()
  const call = api.signal(controller.signal).delete('aborted')
  await afterReplies(1)
  controller.abort('left')
  expect(await failureOf(call)).toBe('left')
  logins[0].resolve(good)
  await api.get('next')
  expect(requests.map(({ url }) => url)).toEqual(['/aborted', '/next'])
})

test('the login runs in the scope that made the middleware', async () => {
  const user = contextKey('user')
  const auth = provide(user, good, () => authentication({ authenticate: () => inject(user) }))
  expect(await auth.start()).toBe(good)
})

describe('another origin', () => {
  test('gets no credentials, whoever set them, and its 401 starts no login', async () => {
    const other = await recorder(() => ({ status: 401 }))
    const { api, auth, logins } = await setUp()
    auth.complete(good)
    const signing = { enrichRequest: ({ headers }) => headers.set('X-Signature', 'secret') }
    const client = api.header('X-Key', 'secret').query({ key: 'secret' }).use(signing)
    expect((await client.json([1]).post(`${other.url}/up?to=here`)).status).toBe(401)
    const [request] = other.requests
    expect(request).toMatchObject({ url: '/up?to=here', body: '[1]' })
    expect(request.headers['content-type']).toBe('application/json')
    expect(JSON.stringify(request)).not.toMatch(/secret|good/)
    expect(logins).toEqual([])
  })

  test("a whole URL of the client's own origin does get them", async () => {
    const { api, auth, url } = await setUp()
    auth.complete(good)
    expect((await api.at('people').get(new URL('/pets', url))).status).toBe(200)
  })

  test('gets none after a redirect, and its 401 starts no login', async () => {
    const other = await recorder(() => ({ status: 401 }))
    const answer = () => ({ status: 307, headers: { Location: other.url } })
    const { api, auth, logins } = await setUp({ answer })
    auth.complete(good)
    expect((await api.get()).status).toBe(401)
    expect([other.requests[0].headers.authorization, logins]).toEqual([undefined, []])
  })

  test('is not redirected to with credentials that fetch would forward', async () => {
    const other = await recorder()
    const { api, auth } = await setUp({
      answer: () => ({ status: 307, headers: { Location: other.url } }),
      addAuthentication: ({ headers }, { token }) => headers.set('X-Token', token),
    })
    auth.complete(good)
    expect(await failureOf(api.get())).toMatchObject({ kind: 'network' })
    expect(other.requests).toEqual([])
  })
})
