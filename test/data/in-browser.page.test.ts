// What only a browser does: cookies, CORS, relative URLs, its own WebSocket, and a combobox.
import { expect, test } from 'vitest'
import { WebSocketServer } from 'ws'
import { usePages } from './page.js'
import { listen, recorder, restServer } from './servers.js'

const { open, files } = usePages('combobox, mount, storeOf')

/** The reply for the page and its script. */
function fileAt(url) {
  const type = url.endsWith('.js') ? 'text/javascript' : 'text/html'
  return url in files ? { body: files[url], headers: { 'Content-Type': type } } : undefined
}

async function siteWith(answer) {
  const site = await recorder((request) => fileAt(request.url) ?? answer(request))
  return { ...site, page: await open({ url: site.url }) }
}

/** A server on another origin, which would take anything. */
function eagerServer() {
  return recorder(({ headers }) => ({
    headers: {
      'Access-Control-Allow-Origin': headers.origin,
      'Access-Control-Allow-Headers': 'authorization, x-token',
      'Access-Control-Allow-Credentials': 'true',
    },
  }))
}

test('a file is sent again after a login, to a relative address', async () => {
  const { page, requests } = await siteWith(({ headers }) => ({
    status: headers.authorization ? 201 : 401,
  }))
  const status = await page.evaluate(async () => {
    const auth = authentication({
      authenticate: () => 'token',
      addAuthentication: ({ headers }, token) => headers.set('Authorization', token),
    })
    const api = http('/api').use(auth).fetchOptions({ referrerPolicy: 'no-referrer' })
    return (await api.formData({ file: new File(['Payload'], 'a.txt') }).post('files')).status
  })
  const uploads = requests.filter(({ url }) => url === '/api/files')
  expect([status, ...uploads.map(({ body }) => body.includes('Payload'))]).toEqual([
    201,
    true,
    true,
  ])
  expect(uploads[1].headers).not.toHaveProperty('referer')
})

test("another origin gets neither token nor cookie, though the client's own does", async () => {
  const [own, other] = [await eagerServer(), await eagerServer()]
  const page = await open()
  await page.evaluate(
    async ([own, other]) => {
      document.cookie = 'session=secret'
      const auth = authentication({
        authenticate: () => undefined,
        addAuthentication: ({ headers }, token) => headers.set('Authorization', token),
      })
      auth.complete('secret')
      const api = http(own).fetchOptions({ credentials: 'include' }).use(auth)
      await Promise.all([api.get(), api.get(other)])
    },
    [own.url, other.url],
  )
  const credentials = { cookie: 'session=secret', authorization: 'secret' }
  expect(own.requests.at(-1).headers).toMatchObject(credentials)
  expect(other.requests).toHaveLength(1)
  expect(JSON.stringify(other.requests)).not.toContain('secret')
})

test('a token in a header of its own follows a redirect only within the origin', async () => {
  const other = await eagerServer()
  const moves = { '/near': '/here', '/far': other.url }
  const { page } = await siteWith(({ url, headers }) =>
    url in moves
      ? { status: 307, headers: { Location: moves[url] } }
      : { body: headers['x-token'] },
  )
  const outcome = await page.evaluate(async () => {
    const auth = authentication({
      authenticate: () => undefined,
      addAuthentication: ({ headers }, token) => headers.set('X-Token', token),
    })
    auth.complete('secret')
    const api = http().use(auth)
    return [await (await api.get('near')).text(), (await failureOf(api.get('far'))).kind]
  })
  expect([outcome, other.requests]).toEqual([['secret', 'network'], []])
})

test('a socket at a relative address reconnects as soon as the network is back', async () => {
  const { server, url } = await listen((request, response) => {
    const file = fileAt(request.url)
    response.writeHead(file ? 200 : 404, file?.headers).end(file?.body)
  })
  const sockets = new WebSocketServer({ server, path: '/live' })
  sockets.on('connection', (peer) => peer.on('message', (data) => peer.send(data)))
  const page = await open({ url })
  const state = () => page.evaluate(() => live.state.current)
  await page.evaluate(() => void (window.live = socket('/live', { reconnect: { minDelay: 1e6 } })))
  await expect.poll(state).toBe('open')
  for (const peer of sockets.clients) peer.terminate()
  await expect.poll(state).toBe('reconnecting')
  await page.evaluate(() => live.send(new Blob([Uint8Array.of(7)])))
  await page.context().setOffline(true)
  await page.context().setOffline(false)
  const echo = () => page.evaluate(() => [...new Uint8Array(live.message.current?.data)])
  await expect.poll(echo).toEqual([7])
})

test('a combobox searches a REST collection', async () => {
  const cities = Array.from({ length: 30 }, (_, at) => ({ id: at + 1, name: `City ${at + 1}` }))
  const { url } = await restServer({ cities })
  const page = await open()
  await page.evaluate((url) => {
    window.home = storeOf(null)
    const items = searchIn(restCollection(resource, http(url).at('cities')))
    const props = { items, itemFormat: ({ name }) => name, itemKey: resource.id, value: home }
    mount(document.body, () => combobox({ ...props, 'aria-label': 'Home' }))
  }, url)
  await page.getByRole('combobox', { name: 'Home' }).pressSequentially('y 27')
  await page.getByRole('option', { name: 'City 27' }).click()
  expect(await page.evaluate(() => home.current)).toEqual(cities[26])
})
