/** One value of a query parameter. A date is sent in ISO form. */
export type QueryValue = string | number | boolean | Date

/** Query parameters. A list repeats its name; `null` and `undefined` leave it out. */
export type QueryParameters = Readonly<
  Record<string, QueryValue | readonly QueryValue[] | null | undefined>
>

/** The parts of a client's address. */
export interface Address {
  readonly base: string
  /** Encoded already. */
  readonly segments: readonly string[]
  readonly parameters: Readonly<Record<string, readonly string[]>>
}

/** Encodes an id, so that it holds no separator. Refuses what is no id. */
export function encodeId(id: unknown): string {
  const isId = (typeof id === 'string' && id !== '') || Number.isFinite(id)
  if (!isId || /\p{Surrogate}/u.test(String(id))) {
    const shown = typeof id === 'string' ? JSON.stringify(id) : String(id)
    throw new TypeError(`An id is a number or a well-formed text that is not empty, not ${shown}.`)
  }
  return encodeURIComponent(String(id))
}

/** Encodes one step of a path. URLs resolve dots however they are encoded, so those are refused. */
export function encodeSegment(segment: unknown): string {
  if (segment === '.' || segment === '..') {
    throw new TypeError(`"${segment}" cannot be an id in a URL: it would address something else.`)
  }
  return encodeId(segment)
}

/** The texts that stand for the value of a query parameter. */
export function textsOf(name: string, value: QueryParameters[string]): string[] {
  return [value ?? []].flat().map((one) => {
    if (one instanceof Date) return one.toISOString()
    if (typeof one !== 'object') return String(one)
    throw new TypeError(`The query parameter "${name}" holds an object: convert it to text first.`)
  })
}

/** Resolves an address as the page does. */
export function resolveUrl(address: string | URL): URL {
  try {
    return new URL(new Request(address).url)
  } catch (cause) {
    const hint = 'It cannot hold a password, and outside a browser it has to be absolute.'
    throw new TypeError(`"${withoutSecrets(String(address))}" is no usable URL. ${hint}`, { cause })
  }
}

/** An address that is fit for a message: a query or a user's part may hold a token. */
export function withoutSecrets(url: string): string {
  return url.replace(/[?#].*/s, '').replace(/\/\/[^/]*@/, '//')
}

/** Whether two URLs share their origin. `URL.origin` is "null" for the schemes of packaged apps. */
export function isSameOrigin(first: string | URL, second: string | URL): boolean {
  const [a, b] = [new URL(first), new URL(second)]
  return a.protocol === b.protocol && a.host === b.host
}

function below(base: URL, segments: readonly string[], target: string): URL {
  const [, path = '', query = ''] = /^\/*([^?#]*)([^#]*)/.exec(target) ?? []
  const steps = path ? [...segments, path] : segments
  const url = new URL(base)
  if (steps.length > 0) url.pathname = [url.pathname.replace(/\/$/, ''), ...steps].join('/')
  url.search = query
  return url
}

/** The URL of a request for `target`, which is a path below the address or a whole URL. */
export function urlOf({ base, segments, parameters }: Address, target: string | URL): URL {
  const home = resolveUrl(base)
  const text = String(target)
  const url = /^[a-z][a-z\d+.-]*:\/\//i.test(text) ? resolveUrl(text) : below(home, segments, text)
  if (!isSameOrigin(url, home)) return url

  const own = new Set(url.searchParams.keys())
  const pairs = [
    ...[...home.searchParams].filter(([name]) => !Object.hasOwn(parameters, name)),
    ...Object.entries(parameters).flatMap(([name, texts]) =>
      texts.map((value) => [name, value] as const),
    ),
  ]
  for (const [name, value] of pairs) if (!own.has(name)) url.searchParams.append(name, value)
  return url
}
