/** Where in the page's address a router keeps its own. */
export interface RouterOptions {
  /**
   * Where the route is kept. `history` needs a server that answers every route with the app;
   * `hash` writes `#/orders/7` and works on any host.
   * @default 'history'
   */
  mode?: 'history' | 'hash'
  /** The path that the app lies under in `history` mode, such as `/admin`. Default: the root. */
  base?: string
}

/** A place in the app, whichever part of the URL holds it. All its parts are still encoded. */
export interface Address {
  /** Without the base. */
  readonly path: string
  /** Empty, or with its `?`. */
  readonly search: string
  /** Empty, or with its `#`. */
  readonly hash: string
}

/** Turns the app's addresses into URLs and back. */
export interface Addressing {
  readonly mode: 'history' | 'hash'
  href(address: Address): string
  /** The address in a URL. `undefined` if that lies outside the base. */
  read(url: URL): Address | undefined
}

/** Lets `URL` parse a path where there is no page. */
export const ANY_ORIGIN = 'http://app.invalid'

function addressOf(path: string, { search, hash }: URL): Address {
  // A path that starts with two slashes would name a host.
  return { path: path.replace(/^\/*/, '/'), search, hash }
}

function textOf({ path, search, hash }: Address): string {
  return path + search + hash
}

function inHash(): Addressing {
  return {
    mode: 'hash',
    href: (address) => `#${textOf(address)}`,
    read({ hash }) {
      const inner = new URL(`${ANY_ORIGIN}/${hash.replace(/^#\/*/, '')}`)
      return addressOf(inner.pathname, inner)
    },
  }
}

function inPath(base: string): Addressing {
  if (!/^\/(?![/\\])[^?#]*$/.test(base)) {
    throw new Error(`A router's base is a path such as "/admin", not "${base}".`)
  }
  const prefix = new URL(base, ANY_ORIGIN).pathname.replace(/\/+$/, '')
  return {
    mode: 'history',
    href: (address) => prefix + textOf(address),
    read: (url) =>
      `${url.pathname}/`.startsWith(`${prefix}/`)
        ? addressOf(url.pathname.slice(prefix.length), url)
        : undefined,
  }
}

/** The addressing that a router's options ask for. */
export function addressingOf({ mode = 'history', base }: RouterOptions): Addressing {
  if (mode === 'history') return inPath(base || '/')
  if (mode !== 'hash') {
    throw new Error(`A router's mode is "history" or "hash", not "${String(mode)}".`)
  }
  if (base) throw new Error('A router in hash mode has no base: it stays on the path of its page.')
  return inHash()
}

/** Whether a URL is one that the app shows, seen from the page that it runs in. */
export function isInApp(addressing: Addressing, url: URL): boolean {
  const { protocol, host, pathname, search } = location
  if (url.protocol !== protocol || url.host !== host || url.username || url.password) return false
  return addressing.mode === 'hash'
    ? url.pathname === pathname && url.search === search
    : addressing.read(url) !== undefined
}
