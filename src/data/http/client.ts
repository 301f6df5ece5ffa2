import { check, isOptions } from '../../core/check.js'
import { aText } from '../../core/kinds.js'
import { LONGEST_DELAY } from '../../core/longest-delay.js'
import { JSON_TYPE, toJson } from '../json.js'
import { exchange } from './exchange.js'
import type { Middleware } from './middleware.js'
import {
  type Address,
  encodeSegment,
  type QueryParameters,
  resolveUrl,
  textsOf,
  urlOf,
} from './url.js'

/** The options of `fetch` that a client has no method for. */
export type FetchOptions = Omit<RequestInit, 'method' | 'headers' | 'body' | 'signal'>

/** The fields of a form. A list repeats its name; `null` and `undefined` leave it out. */
export type FormFields = Readonly<Record<string, FormValue | readonly FormValue[]>>
type FormValue = string | number | boolean | Blob | null | undefined

/** Sends a request for a path below the client's, or for a whole URL. The path is not encoded. */
type Send = (path?: string | URL) => Promise<Response>

/** Builds and sends requests. It never changes: each step gives a new client. */
export interface HttpClient {
  /** Goes down the path. Each argument is one segment and is encoded, so ids are safe here. */
  at(...segments: (string | number)[]): HttpClient
  /** Sets query parameters, in place of earlier ones of the same name. */
  query(parameters: QueryParameters): HttpClient
  /** Sets a header, or removes it with `undefined`. */
  header(name: string, value: string | undefined): HttpClient
  /** Asks for JSON. */
  acceptJson(): HttpClient
  /** Sends a value as JSON. */
  json(value: unknown): HttpClient
  /** Sends fields and files as `multipart/form-data`. */
  formData(fields: FormData | FormFields): HttpClient
  /** Sends text, bytes, a file or `URLSearchParams`. */
  body(body: XMLHttpRequestBodyInit, contentType?: string): HttpClient
  /** Fails unless the whole reply is there in time. Waiting for a login does not count. */
  timeout(milliseconds: number): HttpClient
  /** Rejects with the signal's reason when it aborts, as do the signals given before. */
  signal(signal: AbortSignal): HttpClient
  /** Sets other options of `fetch`, such as `credentials` and `cache`. */
  fetchOptions(options: FetchOptions): HttpClient
  /** Appends middleware. */
  use(...middleware: Middleware[]): HttpClient

  /** Sends a GET, to `path` below the client's address if one is given. */
  readonly get: Send
  /** Sends a HEAD, which asks for the headers only. */
  readonly head: Send
  /** Sends a POST with what `json`, `formData` or `body` was given. */
  readonly post: Send
  /** Sends a PUT with what `json`, `formData` or `body` was given. */
  readonly put: Send
  /** Sends a PATCH with what `json`, `formData` or `body` was given. */
  readonly patch: Send
  /** Sends a DELETE, to `path` below the client's address if one is given. */
  readonly delete: Send
  /** Sends an OPTIONS request. The settings of `fetch` are in `fetchOptions`. */
  readonly options: Send
  /** Sends with any method. Like the others, it resolves with the response whatever its status. */
  send(method: string, path?: string | URL): Promise<Response>
}

interface Plan extends Address {
  readonly headers: Headers
  readonly body?: XMLHttpRequestBodyInit
  /** The type that goes with the body, unless a header names another. */
  readonly contentType?: string
  readonly timeout?: number
  readonly signals: readonly AbortSignal[]
  readonly options: FetchOptions
  readonly middleware: readonly Middleware[]
}

function formDataOf(fields: FormData | FormFields): FormData {
  const form = new FormData()
  for (const [name, values] of fields instanceof FormData ? fields : Object.entries(fields)) {
    for (const value of [values].flat()) {
      if (value === null || value === undefined) continue
      form.append(name, value instanceof Blob ? value : String(value))
    }
  }
  return form
}

function requestOf(plan: Plan, method: string, url: URL, signal: AbortSignal): Request {
  const { body, contentType } = plan
  const headers = new Headers(plan.headers)
  // Only the platform knows the boundary that belongs in the type of a form.
  if (body instanceof FormData) headers.delete('Content-Type')
  else if (contentType && !headers.has('Content-Type')) headers.set('Content-Type', contentType)
  return new Request(url, { ...plan.options, method, headers, body, signal })
}

const aMiddleware = { name: 'an object with enrichRequest or handleResponse', fits: isOptions }

function clientOf(plan: Plan): HttpClient {
  const next = (change: Partial<Plan>): HttpClient => clientOf({ ...plan, ...change })

  async function send(method: string, path: string | URL = ''): Promise<Response> {
    const { middleware, timeout } = plan
    const url = urlOf(plan, path)
    const signal = AbortSignal.any([...plan.signals])
    const build = (): Request => requestOf(plan, method.toUpperCase(), url, signal)
    return exchange({ build, home: resolveUrl(plan.base), middleware, signal, timeout })
  }

  function header(name: string, value: string | undefined): HttpClient {
    const headers = new Headers(plan.headers)
    if (value === undefined) headers.delete(name)
    else headers.set(name, value)
    return next({ headers })
  }

  function query(given: QueryParameters): HttpClient {
    const pairs = Object.entries(given).map(([key, value]) => [key, textsOf(key, value)] as const)
    return next({ parameters: { ...plan.parameters, ...Object.fromEntries(pairs) } })
  }

  function timeout(milliseconds: number): HttpClient {
    if (milliseconds > 0) {
      return next({ timeout: milliseconds > LONGEST_DELAY ? undefined : milliseconds })
    }
    throw new RangeError(`A time-out is a positive number of milliseconds, not ${milliseconds}.`)
  }

  function body(content: XMLHttpRequestBodyInit, contentType?: string): HttpClient {
    if (!(content instanceof ReadableStream)) return next({ body: content, contentType })
    throw new TypeError('A stream cannot be sent again after a login: pass a Blob.')
  }

  function use(...middleware: Middleware[]): HttpClient {
    for (const one of middleware) check('use', 'middleware', one, aMiddleware)
    return next({ middleware: [...plan.middleware, ...middleware] })
  }

  return {
    at: (...segments) => next({ segments: [...plan.segments, ...segments.map(encodeSegment)] }),
    query,
    header,
    acceptJson: () => header('Accept', JSON_TYPE),
    json: (value) => body(toJson(value), JSON_TYPE),
    formData: (fields) => body(formDataOf(fields)),
    body,
    timeout,
    signal: (signal) => next({ signals: [...plan.signals, signal] }),
    fetchOptions: (options) => next({ options: { ...plan.options, ...options } }),
    use,
    get: (path) => send('GET', path),
    head: (path) => send('HEAD', path),
    post: (path) => send('POST', path),
    put: (path) => send('PUT', path),
    patch: (path) => send('PATCH', path),
    delete: (path) => send('DELETE', path),
    options: (path) => send('OPTIONS', path),
    send,
  }
}

/** Makes a client for a base URL. Its headers, query and credentials stay with that origin. */
export function http(base: string | URL = '/'): HttpClient {
  if (!(base instanceof URL)) check('http', 'base URL', base, aText)
  return clientOf({
    base: String(base),
    segments: [],
    parameters: {},
    headers: new Headers(),
    signals: [],
    options: {},
    middleware: [],
  })
}
