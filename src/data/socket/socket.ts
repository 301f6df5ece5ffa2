import { check } from '../../core/check.js'
import { handleError } from '../../core/errors.js'
import { batch, onCleanup, untracked } from '../../core/index.js'
import { aText } from '../../core/kinds.js'
import { Signal } from '../../core/reactive/graph.js'
import { type Readable, readableOf, watchChanges } from '../../core/reactive/readable.js'
import { reasonOf } from '../../core/reason.js'
import { resolveUrl } from '../http/url.js'
import { backOff, type ReconnectOptions } from './back-off.js'
import { SocketError } from './socket-error.js'

/** `connecting` is the first try, and `reconnecting` all that follows a failure, waits included. */
export type SocketState = 'connecting' | 'open' | 'reconnecting' | 'closed'

/** What can be sent. */
export type SocketData = string | Blob | ArrayBuffer | ArrayBufferView

/** What has arrived. */
export type SocketMessage =
  | {
      readonly type: 'text'
      /** The content, as it was sent. */
      readonly data: string
    }
  | {
      readonly type: 'binary'
      /** The content, as it was sent. */
      readonly data: ArrayBuffer
    }

/** What `socket` takes. */
export interface SocketOptions {
  /** The sub-protocols to offer. */
  protocols?: string | string[]
  /** How many messages may wait for a connection. Default: 100. */
  maxQueued?: number
  /** When to connect again, or `false` for never. Default: as each of its options says. */
  reconnect?: ReconnectOptions | false
  /** The class to use where there is no global one, such as that of `ws` in Node 20. */
  WebSocket?: new (url: string, protocols?: string | string[]) => object
}

/** A WebSocket that outlasts its connections. */
export interface Socket {
  /** Whether it is connected, on its way there, or closed until `open` is called. */
  readonly state: Readable<SocketState>
  /** The latest message. Each is a new object, so equal ones are announced too. */
  readonly message: Readable<SocketMessage | undefined>
  /** Why the last connection ended, until another is open. */
  readonly error: Readable<SocketError | undefined>
  /** The messages that wait for a connection. */
  readonly queued: Readable<readonly SocketData[]>
  /** Calls `listener` with each message from now on, until the scope ends or the result is called. */
  readonly onMessage: (listener: (message: SocketMessage) => void) => () => void
  /** Sends now, or once connected. Throws a `SocketError` if the queue is full or it is closed. */
  readonly send: (data: SocketData) => void
  /** Closes it and stops reconnecting. What is queued stays so. The code is 1000 by default. */
  readonly close: (code?: number, reason?: string) => void
  /** Connects at once if it is closed or waiting. */
  readonly open: () => void
}

const OPEN = 1
const BROKEN = 1006
/** A connection has to last this long to count as a success, or a server that hangs up is flooded. */
const STABLE_AFTER = 5000

/** A copy for the queue, since the caller may use its buffer again. */
function snapshot(data: SocketData): SocketData {
  if (data instanceof ArrayBuffer) return data.slice(0)
  if (!ArrayBuffer.isView(data)) return data
  return new Uint8Array(data.buffer, data.byteOffset, data.byteLength).slice()
}

function isData(data: unknown): boolean {
  const isBytes = data instanceof Blob || data instanceof ArrayBuffer || ArrayBuffer.isView(data)
  return typeof data === 'string' || isBytes
}

/**
 * Connects a WebSocket, and keeps it connected until the scope ends. The URL may be relative. A
 * function is asked for it before each attempt, for instance to add a fresh ticket.
 */
export function socket(
  url: string | URL | (() => string | URL | PromiseLike<string | URL>),
  options: SocketOptions = {},
): Socket {
  if (typeof url !== 'function' && !(url instanceof URL)) check('socket', 'URL', url, aText)
  const { protocols, maxQueued = 100, reconnect = {} } = options
  const Connection = (options.WebSocket ?? globalThis.WebSocket) as typeof WebSocket
  if (!Connection) throw new TypeError('There is no WebSocket here: pass the `WebSocket` option.')
  if (!(maxQueued >= 0)) throw new RangeError(`maxQueued is 0 or more, not ${maxQueued}.`)
  const delayFor = backOff(reconnect || { attempts: 0 })

  const state = new Signal<SocketState>('closed')
  const message = new Signal<SocketMessage | undefined>(undefined)
  const error = new Signal<SocketError | undefined>(undefined)
  const queue = new Signal<readonly SocketData[]>([])
  /** The present attempt. Whatever an earlier one still reports is ignored. */
  let attempt: { connection?: WebSocket } | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let failures = 0
  let hasEnded = false

  function onOpen(connection: WebSocket): void {
    timer = setTimeout(() => (failures = 0), STABLE_AFTER)
    // Before anyone hears of it and sends, so that the order holds.
    for (const data of queue.value) connection.send(data as string)
    batch(() => {
      queue.set([])
      error.set(undefined)
      state.set('open')
    })
  }

  function onLost(code: number, reason: string, cause?: unknown): void {
    attempt = undefined
    clearTimeout(timer)
    let delay: number | undefined
    try {
      delay = delayFor(failures++, code)
    } catch (thrown) {
      handleError(thrown)
    }
    if (delay !== undefined) timer = setTimeout(connect, delay)
    const text = `The connection ended with code ${code}${reason ? `: ${reason}` : '.'}`
    batch(() => {
      error.set(code === 1000 ? undefined : new SocketError('connection', text, { code, cause }))
      state.set(delay === undefined ? 'closed' : 'reconnecting')
    })
  }

  function dial(mine: NonNullable<typeof attempt>, address: string | URL): void {
    if (attempt !== mine) return
    const target = resolveUrl(address).href.replace(/^http/, 'ws').replace(/#.*/, '')
    const connection = (mine.connection = new Connection(target, protocols))
    connection.binaryType = 'arraybuffer'
    connection.onerror = () => {} // A close follows, and says more.
    connection.onopen = () => attempt === mine && onOpen(connection)
    connection.onclose = ({ code, reason }) => attempt === mine && onLost(code, reason)
    connection.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>) => {
      if (attempt !== mine) return
      message.set(typeof data === 'string' ? { type: 'text', data } : { type: 'binary', data })
    }
  }

  function connect(): void {
    clearTimeout(timer)
    const mine = (attempt = {})
    // A fixed URL that is no good will never be, so that is thrown at the caller.
    if (typeof url !== 'function') return dial(mine, url)
    new Promise<string | URL>((resolve) => resolve(untracked(url)))
      .then((address) => dial(mine, address))
      .catch((cause: unknown) => attempt === mine && onLost(BROKEN, reasonOf(cause), cause))
  }

  function open(): void {
    if (hasEnded) throw new SocketError('closed', 'The socket has ended with its scope.')
    if (attempt) return
    connect()
    if (state.value !== 'closed') return
    failures = 0
    state.set('connecting')
  }

  function close(code = 1000, reason?: string): void {
    attempt?.connection?.close(code, reason)
    attempt = undefined
    clearTimeout(timer)
    state.set('closed')
  }

  function send(data: SocketData): void {
    if (!isData(data)) {
      throw new TypeError(`A socket sends text or bytes, not ${typeof data}: use JSON.stringify.`)
    }
    if (state.value === 'closed') throw new SocketError('closed', 'The socket is closed.')
    const connection = attempt?.connection
    if (connection?.readyState === OPEN) return connection.send(data as string)
    if (queue.value.length >= maxQueued) {
      throw new SocketError('full', `The socket is not connected, and ${maxQueued} messages wait.`)
    }
    queue.set([...queue.value, snapshot(data)])
  }

  open()
  const onOnline = (): unknown => state.value === 'reconnecting' && open()
  globalThis.addEventListener?.('online', onOnline)
  onCleanup(() => {
    hasEnded = true
    globalThis.removeEventListener?.('online', onOnline)
    close()
  })

  const latest = readableOf(() => message.get())
  return {
    state: readableOf(() => state.get()),
    message: latest,
    error: readableOf(() => error.get()),
    queued: readableOf(() => queue.get()),
    onMessage: (listener) => watchChanges(latest, (next) => listener(next as SocketMessage)),
    send,
    close,
    open,
  }
}
