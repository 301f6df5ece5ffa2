import { checkObject } from '../../core/check.js'
import { handleError } from '../../core/errors.js'
import { currentScope, onCleanup, untracked } from '../../core/index.js'
import { aFunction, aList } from '../../core/kinds.js'
import { Signal } from '../../core/reactive/graph.js'
import { type Readable, readableOf } from '../../core/reactive/readable.js'
import type { Middleware, RequestContext, ResponseContext } from './middleware.js'
import { isSameOrigin } from './url.js'

/** How an app logs in, and how its requests show who is asking. */
export interface AuthenticationOptions<Principal> {
  /** Puts the credentials on a request, or returns a new `Request`. Cookies need none. */
  addAuthentication?: (request: Request, principal: Principal) => unknown
  /**
   * Runs the login, and resolves to the principal, or to `undefined` if it was cancelled. `signal`
   * aborts when `complete` or `clear` has ended the login from outside.
   */
  authenticate: (context: {
    signal: AbortSignal
  }) => Principal | undefined | PromiseLike<Principal | undefined>
  /** The statuses that ask for a login. Default: 401 and 403. */
  statuses?: readonly number[]
  /** Picks requests to leave alone. The login's own must be among them, or it waits for itself. */
  skip?: (request: Request) => boolean
}

/** A middleware that logs in when the server asks for it, and knows who is logged in. */
export interface Authentication<Principal> extends Middleware {
  /** Who is logged in, or `undefined` for nobody. */
  readonly principal: Readable<Principal | undefined>
  /** Whether there is a principal. */
  readonly authenticated: Readable<boolean>
  /** Runs the login, or joins the one under way. Resolves to `undefined` if it is cancelled. */
  readonly start: () => Promise<Principal | undefined>
  /** Sets the principal, for instance from a saved session, and ends a login under way. */
  readonly complete: (principal: Principal) => void
  /** Logs out, and cancels a login under way. */
  readonly clear: () => void
}

interface Login<Principal> {
  readonly outcome: Promise<Principal | undefined>
  readonly resolve: (principal: Principal | undefined) => void
  readonly controller: AbortController
  /** Whether the server has said that the present credentials are no good. */
  expired: boolean
}

/** How often each thing had happened at some moment. */
interface Counts {
  readonly endings: number
  readonly logins: number
  readonly logouts: number
}

/**
 * On a redirect to another origin `fetch` drops `Authorization` and forwards all other headers.
 * So a request with credentials in another header may follow no such redirect.
 */
function confined(request: Request, before: Headers): Request {
  const isExposed = [...request.headers].some(
    ([name, value]) => name !== 'authorization' && before.get(name) !== value,
  )
  if (!isExposed || request.redirect !== 'follow') return request
  const { referrer, referrerPolicy } = request
  const isPageOrigin = typeof location === 'object' && isSameOrigin(request.url, location.href)
  const limit: RequestInit = isPageOrigin ? { mode: 'same-origin' } : { redirect: 'error' }
  return new Request(request, { referrer, referrerPolicy, ...limit })
}

/** Makes the middleware for an app's login. It keeps the principal in memory only. */
export function authentication<Principal>(
  options: AuthenticationOptions<Principal>,
): Authentication<Principal> {
  checkObject(
    'authentication',
    'options',
    options,
    { authenticate: aFunction },
    { addAuthentication: aFunction, skip: aFunction, statuses: aList },
  )
  const { addAuthentication, authenticate, statuses = [401, 403], skip } = options
  const scope = currentScope()
  const principal = new Signal<Principal | undefined>(undefined)
  const counts = { endings: 0, logins: 0, logouts: 0 }
  /** By call: `endings` from before it waited for a login, the others from when it was sent. */
  const stamps = new WeakMap<object, Counts>()
  let login: Login<Principal> | undefined

  function end(result: Principal | undefined, next: Principal | undefined): void {
    const ended = login
    login = undefined
    counts.endings++
    if (result !== undefined) counts.logins++
    principal.set(next)
    ended?.resolve(result)
    ended?.controller.abort()
  }

  async function run(mine: Login<Principal>): Promise<void> {
    const { signal } = mine.controller
    const ask = (): ReturnType<typeof authenticate> => untracked(() => authenticate({ signal }))
    let result: Principal | undefined
    try {
      result = (await (scope ? scope.run(ask) : ask())) ?? undefined
    } catch (error) {
      if (login === mine) handleError(error)
    }
    if (login === mine) end(result, result ?? (mine.expired ? undefined : principal.value))
  }

  function start(): Promise<Principal | undefined> {
    if (login) return login.outcome
    if (scope?.disposed) return Promise.resolve(undefined)
    let resolve: Login<Principal>['resolve'] = () => {}
    const outcome = new Promise<Principal | undefined>((settle) => (resolve = settle))
    login = { outcome, resolve, controller: new AbortController(), expired: false }
    void run(login)
    return outcome
  }

  function complete(given: Principal): void {
    if (given === undefined || given === null) {
      throw new TypeError('complete() needs a principal. To log out, call clear().')
    }
    end(given, given)
  }

  function clear(): void {
    counts.logouts++
    end(undefined, undefined)
  }

  async function enrichRequest(request: Request, context: RequestContext): Promise<Request> {
    if (!context.isOwnOrigin(request.url) || skip?.(request)) return request
    const { endings } = counts
    while (login) await login.outcome
    stamps.set(context.call, { ...counts, endings })
    if (principal.value === undefined || !addAuthentication) return request
    const before = new Headers(request.headers)
    const result = await addAuthentication(request, principal.value)
    return confined(result instanceof Request ? result : request, before)
  }

  async function handleResponse(response: Response, context: ResponseContext): Promise<Response> {
    const sent = stamps.get(context.call)
    if (!sent || !statuses.includes(response.status)) return response
    if (response.redirected && !context.isOwnOrigin(response.url)) return response
    // A call that has lived through the end of one login does not ask for another.
    if (sent.endings === counts.endings) void start()
    if (login && response.status !== 403 && sent.logins === counts.logins) login.expired = true
    while (login) await login.outcome
    // What one user asked for before logging out must not be done in the name of the next.
    const isRenewed = sent.logins !== counts.logins && sent.logouts === counts.logouts
    return isRenewed && principal.value !== undefined ? context.retry() : response
  }

  onCleanup(() => end(undefined, principal.value))
  return {
    principal: readableOf(() => principal.get()),
    authenticated: readableOf(() => principal.get() !== undefined),
    start,
    complete,
    clear,
    enrichRequest,
    handleResponse,
  }
}
