// Real servers on loopback, each of which lasts for one test.
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import jsonServer from 'json-server'
import { onTestFinished } from 'vitest'
import { deferred } from '../support/async.js'

/** Starts a server for a request listener. */
export async function listen(listener) {
  const server = createServer(listener)
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return { server, url: `http://127.0.0.1:${server.address().port}` }
}

/** A server that records its requests. `answer` gives `{ status, headers, body }` for each. */
export async function recorder(answer = () => ({})) {
  const requests = []
  const { url } = await listen(async (incoming, response) => {
    const { method, url, headers } = incoming
    const request = { method, url, headers, body: String(await buffer(incoming)) }
    requests.push(request)
    const reply = await answer(request, response)
    if (!reply) return
    const { status = 200, body = '' } = reply
    response.writeHead(status, reply.headers)
    response.end(typeof body === 'string' ? body : JSON.stringify(body))
  })
  return { url, requests }
}

/** json-server over some data, with ways to delay a request or make it fail. */
export async function restServer(data) {
  const router = jsonServer.router(structuredClone(data))
  const app = jsonServer.create()
  const holds = []
  const api = {
    /** The requests so far, such as `PUT /people/1`. */
    log: [],
    /** Gives a status for a request that should fail, or `'hang up'`. */
    fail: () => undefined,
    rows: (name) => router.db.get(name).value(),
    /** Keeps the next request waiting until `release` is called. */
    hold() {
      const [arrival, release] = [deferred(), deferred()]
      holds.push({ arrival, release })
      return { arrived: arrival.promise, release: release.resolve }
    },
    /** May change a body before it is stored. */
    amend: () => {},
  }
  app.use(jsonServer.bodyParser, async (request, response, next) => {
    response.set('Access-Control-Allow-Origin', '*')
    api.log.push(`${request.method} ${request.url}`)
    const hold = holds.shift()
    hold?.arrival.resolve()
    await hold?.release.promise
    const failure = api.fail(request)
    if (failure === 'hang up') return request.socket.destroy()
    if (failure) return response.status(failure).json({ reason: 'Refused' })
    api.amend(request.body)
    next()
  })
  app.use(router)
  return Object.assign(api, { url: (await listen(app)).url })
}

/** What a promise rejects with. */
export function failureOf(promise) {
  return promise.then(
    (value) => Promise.reject(new Error(`It resolved, to ${JSON.stringify(value)}.`)),
    (error) => error,
  )
}
