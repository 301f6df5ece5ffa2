import { HttpError } from './http-error.js'
import type { Middleware, RequestContext } from './middleware.js'
import { isSameOrigin } from './url.js'

/** One call of a client, which may take several requests. */
export interface Call {
  /** Makes a fresh request each time, since a body can be sent only once. */
  readonly build: () => Request
  readonly home: URL
  readonly middleware: readonly Middleware[]
  readonly signal: AbortSignal
  readonly timeout: number | undefined
}

const HARMLESS_HEADERS = ['accept', 'accept-language', 'content-type', 'range']

/** What another origin gets. Any other header may be a credential, whoever has set it. */
function withoutCredentials({ headers }: Request): RequestInit {
  const harmless = [...headers].filter(([name]) => HARMLESS_HEADERS.includes(name))
  return { headers: harmless, credentials: 'omit' }
}

async function transmit(request: Request, { home, signal, timeout }: Call): Promise<Response> {
  const { url, referrer, referrerPolicy } = request
  const clock = new AbortController()
  const timer = timeout && setTimeout(() => clock.abort(), timeout)
  try {
    const response = await fetch(request, {
      referrer,
      referrerPolicy,
      signal: AbortSignal.any([signal, clock.signal]),
      ...(isSameOrigin(url, home) ? {} : withoutCredentials(request)),
    })
    // A body can stall too. Once it is here, the caller may take any time to read it.
    if (timeout) await response.clone().arrayBuffer()
    return response
  } catch (cause) {
    signal.throwIfAborted()
    throw clock.signal.aborted
      ? new HttpError('timeout', `did not answer within ${timeout} ms.`, { url })
      : new HttpError('network', 'could not be reached.', { url, cause })
  } finally {
    clearTimeout(timer)
  }
}

function runChain(call: Call): Promise<Response> {
  const { middleware } = call
  const context: RequestContext = { call: {}, isOwnOrigin: (url) => isSameOrigin(url, call.home) }
  let stopped = false
  const stop = (): void => void (stopped = true)

  async function attempt(leftmost: number): Promise<Response> {
    let request = call.build()
    for (const each of middleware) {
      call.signal.throwIfAborted()
      const result = await each.enrichRequest?.(request, context)
      if (result instanceof Request) request = result
    }
    let response = await transmit(request, call)
    stopped = false
    for (let index = middleware.length - 1; index >= leftmost && !stopped; index--) {
      const retry = (): Promise<Response> => attempt(index + 1)
      const more = { ...context, request, retry, stop }
      const result = await middleware[index]?.handleResponse?.(response, more)
      if (result instanceof Response) response = result
    }
    return response
  }

  return attempt(0)
}

/** Sends a call through its middleware. An abort ends it at once, even while a middleware waits. */
export async function exchange(call: Call): Promise<Response> {
  const { signal } = call
  signal.throwIfAborted()
  let onAbort = (): void => {}
  const aborted = new Promise<never>((_, reject) => {
    onAbort = () => reject(signal.reason as Error)
  })
  signal.addEventListener('abort', onAbort)
  try {
    return await Promise.race([aborted, runChain(call)])
  } finally {
    signal.removeEventListener('abort', onAbort)
  }
}
