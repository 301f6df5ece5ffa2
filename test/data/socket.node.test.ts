import { createScope } from 'tinct-ui'
import { socket, SocketError } from 'tinct-ui/data'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { backOff } from '../../src/data/socket/back-off.js'
import { deferred, record } from '../support/async.js'
import { takeErrorTexts } from '../support/errors.js'
import { listen } from './servers.js'

const quickly = { minDelay: 1, maxDelay: 4 }

async function setUp({ address = (url) => url, isUp = true, ...options } = {}) {
  const { server, url } = await listen()
  const remote = { isUp, tries: [], received: [], peers: [] }
  const verifyClient = ({ req }) => (remote.tries.push(req.url), remote.isUp)
  new WebSocketServer({ server, verifyClient }).on('connection', (peer) => {
    remote.peers.push(peer)
    peer.on('message', (data, isBinary) => remote.received.push(isBinary ? [...data] : `${data}`))
  })
  const scope = createScope()
  onTestFinished(() => scope.dispose())
  const live = scope.run(() => socket(address(url), { WebSocket, reconnect: quickly, ...options }))
  const until = (state) => expect.poll(() => live.state.current, { interval: 5 }).toBe(state)
  return { remote, live, scope, until }
}

test('carries text and bytes both ways, equal messages too', async () => {
  const { remote, live, until } = await setUp({
    address: (url) => url.replace('http', 'ws'),
    protocols: 'chat',
  })
  const [states, latest] = [record(live.state), record(live.message)]
  await until('open')
  live.send('Hi')
  live.send(Uint8Array.of(1, 2))
  for (const data of ['Same', 'Same', Buffer.of(3)]) remote.peers[0].send(data)
  await expect.poll(() => latest).toHaveLength(4)
  const same = { type: 'text', data: 'Same' }
  expect(latest.slice(0, 3)).toEqual([undefined, same, same])
  expect([latest[3].type, ...new Uint8Array(latest[3].data)]).toEqual(['binary', 3])
  await expect.poll(() => remote.received).toEqual(['Hi', [1, 2]])
  expect([states, remote.peers[0].protocol]).toEqual([['connecting', 'open'], 'chat'])
})

test('a listener hears only what follows, and outlives its own error', async () => {
  const { remote, live, until } = await setUp()
  await until('open')
  remote.peers[0].send('Before')
  await expect.poll(() => live.message.current).toBeDefined()
  const heard = []
  live.onMessage(({ data }) => {
    if (heard.push(data) === 1) throw new Error('Bad message')
  })
  for (const text of ['One', 'Two']) remote.peers[0].send(text)
  await expect.poll(() => heard).toEqual(['One', 'Two'])
  expect(takeErrorTexts()).toEqual(['Bad message'])
})

test('the queue has a bound, keeps its bytes, and goes out first and in order', async () => {
  const { remote, live } = await setUp({ isUp: false, maxQueued: 2 })
  live.state.subscribe((state) => state === 'open' && live.send('On opening'))
  const bytes = Uint8Array.of(1, 2, 3)
  live.send('First')
  live.send(bytes.subarray(1))
  bytes.fill(0)
  expect(() => live.send('Too many')).toThrow(expect.objectContaining({ kind: 'full' }))
  expect(live.queued.current).toHaveLength(2)
  remote.isUp = true
  await expect.poll(() => remote.received).toEqual(['First', [2, 3], 'On opening'])
  expect(live.queued.current).toEqual([])
})

test('it comes back after a lost connection, with a fresh URL', async () => {
  let ticket = 0
  const address = (url) => async () => `${url}/live?ticket=${++ticket}`
  const { remote, live, until } = await setUp({ address })
  await until('open')
  remote.isUp = false
  remote.peers[0].terminate()
  await until('reconnecting')
  expect(live.error.current).toMatchObject({ kind: 'connection', code: 1006 })
  live.send('Meanwhile')
  remote.isUp = true
  await expect.poll(() => remote.received).toEqual(['Meanwhile'])
  expect([remote.tries.at(-1), live.error.current]).toEqual([`/live?ticket=${ticket}`, undefined])
  expect(ticket).toBeGreaterThan(1)
})

test('a URL function that fails counts as a failed attempt', async () => {
  const address = () => () => Promise.reject(new Error('No ticket'))
  const { live, until } = await setUp({ address, reconnect: { ...quickly, attempts: 1 } })
  await until('closed')
  expect(live.error.current.message).toContain('No ticket')
})

test('it gives up after its attempts, keeps the queue, and can be opened again', async () => {
  const reconnect = { ...quickly, attempts: 3 }
  const { remote, live, until } = await setUp({ isUp: false, reconnect })
  live.send('Kept')
  await until('closed')
  expect([remote.tries.length, live.queued.current]).toEqual([4, ['Kept']])
  expect(() => live.send('Lost')).toThrow(SocketError)
  remote.isUp = true
  live.open()
  await expect.poll(() => remote.received).toEqual(['Kept'])
})

test('a server that hangs up at once is backed off from, until a connection lasts', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => vi.useRealTimers())
  const { remote, live } = await setUp({ reconnect: { minDelay: 1000 } })
  const until = (state) =>
    new Promise((resolve) => live.state.subscribe((now) => now === state && resolve()))

  /** Hangs up after a time, and gives the wait that follows, rounded up to the next doubling. */
  async function waitAfter(lifetime) {
    await until('open')
    vi.advanceTimersByTime(lifetime)
    remote.peers.at(-1).terminate()
    await until('reconnecting')
    for (let wait = 1000; ; wait *= 2) {
      vi.advanceTimersByTime(wait === 1000 ? wait : wait / 2)
      if (vi.getTimerCount() === 0) return wait
    }
  }
  vi.spyOn(Math, 'random').mockReturnValue(0.5)
  onTestFinished(() => vi.restoreAllMocks())
  const waits = []
  for (const lifetime of [0, 0, 0, 5000]) waits.push(await waitAfter(lifetime))
  expect(waits).toEqual([1000, 2000, 4000, 1000])
})

test('waits are spread by chance, and have a limit', () => {
  const delayFor = backOff({})
  for (const [attempt, longest] of [
    [0, 500],
    [3, 4000],
    [7, 30_000],
    [5000, 30_000],
  ]) {
    const delays = Array.from({ length: 50 }, () => delayFor(attempt, 1006))
    expect(Math.max(...delays)).toBeLessThanOrEqual(longest)
    expect(Math.min(...delays)).toBeGreaterThanOrEqual(longest / 2)
    expect(new Set(delays).size).toBeGreaterThan(1)
  }
})

test.each([
  [1000, quickly, undefined],
  [1008, quickly, 1008],
  [1011, false, 1011],
  [4001, { ...quickly, when: (code) => code < 4000 }, 4001],
])('code %i with %j closes it for good', async (code, reconnect, errorCode) => {
  const { remote, live, until } = await setUp({ reconnect })
  const states = record(live.state)
  await until('open')
  remote.peers[0].close(code, 'Bye')
  await until('closed')
  expect([states, live.error.current?.code]).toEqual([['connecting', 'open', 'closed'], errorCode])
})

test('closing and opening at once leaves one connection, deaf to the old one', async () => {
  const { remote, live, until } = await setUp()
  await until('open')
  const states = record(live.state)
  remote.peers[0].send('Old')
  live.close()
  live.open()
  await until('open')
  await expect.poll(() => remote.peers.map(({ readyState }) => readyState)).toEqual([3, 1])
  expect(states).toEqual(['open', 'closed', 'connecting', 'open'])
  expect(live.message.current).toBeUndefined()
})

describe('when its scope ends', () => {
  test('it says goodbye, and cannot be opened again', async () => {
    const { remote, live, scope, until } = await setUp()
    await until('open')
    const closed = new Promise((resolve) => remote.peers[0].on('close', resolve))
    scope.dispose()
    expect([await closed, live.state.current]).toEqual([1000, 'closed'])
    expect(() => live.open()).toThrow('ended with its scope')
  })

  test('it stops waiting to reconnect', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => vi.useRealTimers())
    const { live, scope } = await setUp({ isUp: false })
    await new Promise((resolve) => live.error.subscribe((error) => error && resolve()))
    expect(vi.getTimerCount()).toBe(1)
    scope.dispose()
    expect(vi.getTimerCount()).toBe(0)
  })

  test('a URL that comes afterwards is not dialled', async () => {
    const ticket = deferred()
    let dialled = 0
    class Counting extends WebSocket {
      count = ++dialled
    }
    const address = (url) => () => ticket.promise.then(() => url)
    const { scope } = await setUp({ address, WebSocket: Counting })
    scope.dispose()
    ticket.resolve()
    await new Promise(setImmediate)
    expect(dialled).toBe(0)
  })
})

test('bad input is named', async () => {
  const { live } = await setUp()
  expect(() => live.send({ a: 1 })).toThrow('JSON.stringify')
  expect(() => socket('/live', { WebSocket })).toThrow('has to be absolute')
  expect(() => socket('/live', { WebSocket, maxQueued: -1 })).toThrow('maxQueued')
  expect(() => socket('/live', { WebSocket, reconnect: { minDelay: 0 } })).toThrow('minDelay')
})
