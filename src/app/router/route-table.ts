import { type Address, type Addressing, addressingOf, type RouterOptions } from './addressing.js'
import { comparePatterns, fillPattern, isOmitted, matchPattern, textsOf } from './pattern.js'
import { explained, lineageOf, type RouteNode, routeNodes } from './route-nodes.js'
import type { AnyValues, Match, ParamKinds, Routes, Values } from './route-types.js'
import { decodePath, percentDecoded } from './segments.js'

/** Reads and writes the addresses of some routes. It needs no browser. */
export interface RouteTable {
  readonly addressing: Addressing
  readonly names: readonly string[]
  /** Throws if there is no such route. */
  node(name: string): RouteNode
  href(name: string, values?: AnyValues): string
  /** Reads a URL. One that leads to a default route gives that route's `href`. */
  match(url: URL): Match
  /** The `href` of a URL with other values in its query. What it has besides them stays. */
  withQuery(url: URL, kinds: ParamKinds, query: Values): string
}

function fragmentOf({ hash }: Pick<Address, 'hash'>): string {
  return percentDecoded(hash.slice(1)) ?? hash.slice(1)
}

function searchOf(query: URLSearchParams): string {
  const text = query.toString()
  return text && `?${text}`
}

function readQuery(kinds: ParamKinds, text: string): Values {
  const search = new URLSearchParams(text)
  return Object.fromEntries(
    Object.entries(kinds).map(([name, kind]) => [
      name,
      kind.read(search.getAll(name)) ?? kind.fallback,
    ]),
  )
}

/** Writes values into a query, and returns the names of those that are not of their kind. */
function writeQuery(search: URLSearchParams, kinds: ParamKinds, query: Values): string[] {
  const refused: string[] = []
  for (const [name, kind] of Object.entries(kinds)) {
    search.delete(name)
    const texts = isOmitted(kind, query[name]) ? [] : textsOf(kind, query[name])
    if (!texts) refused.push(name)
    for (const text of texts ?? []) search.append(name, text)
  }
  return refused
}

/** Checks the routes and the options, and throws an error that names the first fault. */
export function routeTable(routes: Routes, options: RouterOptions): RouteTable {
  const addressing = addressingOf(options)
  const nodes = routeNodes(routes)
  const ranked = [...nodes.values()].sort(
    (a, b) => comparePatterns(a.pattern, b.pattern) || lineageOf(b).length - lineageOf(a).length,
  )

  function node(name: string): RouteNode {
    const found = nodes.get(name)
    if (found) return found
    throw new Error(`There is no route "${name}". There are: ${[...nodes.keys()].join(', ')}.`)
  }

  function href(name: string, { params = {}, query = {}, fragment = '' }: AnyValues = {}): string {
    const { pattern, query: kinds } = node(name)
    return explained(`No address can be made for the route "${name}"`, () => {
      const search = new URLSearchParams()
      const [refused] = writeQuery(search, kinds, query)
      if (refused) throw new Error(`the value of "${refused}" is not of its kind`)
      const hash = fragment && `#${encodeURIComponent(fragment)}`
      return addressing.href({ path: fillPattern(pattern, params), search: searchOf(search), hash })
    })
  }

  function defaultIn(parent: RouteNode | undefined): RouteNode | undefined {
    const child = ranked.find((other) => other.isDefault && other.parent === parent)
    return child && (defaultIn(child) ?? child)
  }

  function matchAddress(address: Address, followsDefault = true): Match | undefined {
    const texts = decodePath(address.path)
    if (!texts) return undefined
    const fitting = ranked.find(({ pattern }) => matchPattern(pattern, texts))
    const params = (fitting && matchPattern(fitting.pattern, texts)) ?? {}

    const next = followsDefault && (fitting || texts.length === 0) && defaultIn(fitting)
    if (next) return matchAddress({ ...address, path: fillPattern(next.pattern, params) }, false)
    if (!fitting) return undefined
    const query = readQuery(fitting.query, address.search)
    const fragment = fragmentOf(address)
    return { name: fitting.name, params, query, fragment, href: addressing.href(address) }
  }

  function match(url: URL): Match {
    const address = addressing.read(url)
    return (
      (address && matchAddress(address)) ?? {
        name: undefined,
        params: { path: address?.path ?? url.pathname },
        query: {},
        fragment: fragmentOf(address ?? url),
        href: address ? addressing.href(address) : url.href,
      }
    )
  }

  function withQuery(url: URL, kinds: ParamKinds, query: Values): string {
    const address = addressing.read(url)
    if (!address) return url.href
    const search = new URLSearchParams(address.search)
    writeQuery(search, kinds, query)
    return addressing.href({ ...address, search: searchOf(search) })
  }

  return { addressing, names: [...nodes.keys()], node, href, match, withQuery }
}
