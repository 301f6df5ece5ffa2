import { dequal } from 'dequal'
import { checkObject } from '../../core/check.js'
import { type Reactive, read, type Readable, readableOf } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { storeOf } from '../../core/store/store-of.js'
import { ANY_ORIGIN, type RouterOptions } from './addressing.js'
import { type Navigator, startNavigator } from './navigator.js'
import type { AnyPages } from './page-book.js'
import type { PageContext, Pages, RouterViewOptions } from './page.js'
import { lineageOf } from './route-nodes.js'
import { routeTable, type RouteTable } from './route-table.js'
import type {
  AnyValues,
  Match,
  NameOf,
  ParamsOf,
  QueryOf,
  Route,
  Routes,
  RouteValues,
  Values,
  ValuesArgument,
} from './route-types.js'

/** How a navigation enters the browser's history. */
export interface NavigateOptions {
  /**
   * Takes the place of the present history entry.
   * @default false
   */
  readonly replace?: boolean
}

/** The props of a link to a route, for `link`, `button`, `menuItem` or `h.a`. */
export type RouteLink = {
  /** The route's address, which follows its values. */
  readonly href: Readable<string>
  /** `'page'` on that route, and `'true'` on one that lies in it. */
  readonly 'aria-current': Readable<'page' | 'true' | undefined>
}

/** An app's addresses. As a readable it is the one that is shown, or `undefined` while none is. */
export interface Router<R> extends Readable<Route<R> | undefined> {
  /** Whether a navigation is under way. */
  readonly pending: Readable<boolean>
  /** The address of a route. Throws if a parameter is missing or of the wrong kind. */
  href<Name extends NameOf<R>>(
    name: Name,
    ...values: ValuesArgument<R, Name, RouteValues<R, Name>>
  ): string
  /** The props of a link that knows when it is current. Of the query, only what is given counts. */
  linkTo<Name extends NameOf<R>>(
    name: Name,
    ...values: ValuesArgument<R, Name, Reactive<RouteValues<R, Name>>>
  ): RouteLink
  /** Reads an address, and goes nowhere. */
  match(href: string): Route<R>
  /** Goes to a route. Resolves to whether it is shown: not if cancelled, redirected or failed. */
  navigate<Name extends NameOf<R>>(
    name: Name,
    ...values: ValuesArgument<R, Name, RouteValues<R, Name> & NavigateOptions>
  ): Promise<boolean>
  /** Like `navigate`, for an address as text. Rejects one that leads out of the app. */
  visit(href: string, options?: NavigateOptions): Promise<boolean>
  /** Asks the `beforeEnter` guards of the shown pages again, as after signing in or out. */
  recheck(): Promise<boolean>
  /** Shows the page of the address, and follows links and history until the scope ends. */
  view(pages: Pages<R>, options: RouterViewOptions<Route<R>>): DocumentFragment
}

/** What the view of one route gets: `(page: PageOf<typeof router, 'order'>) => …`. */
export type PageOf<TheRouter, Name> =
  TheRouter extends Router<infer R>
    ? Name extends keyof R
      ? PageContext<ParamsOf<R, Name>, QueryOf<R, Name>>
      : never
    : never

function currentState(
  table: RouteTable,
  shown: Match | undefined,
  name: string,
  values: AnyValues = {},
): 'page' | 'true' | undefined {
  if (shown?.name === undefined) return undefined
  if (!lineageOf(table.node(shown.name)).includes(table.node(name))) return undefined
  // As the address has them, with the fallbacks of what is left out.
  const linked = table.match(new URL(table.href(name, values), ANY_ORIGIN))
  const agree = (part: 'params' | 'query', names: Values = {}): boolean =>
    Object.keys(names).every((key) => dequal(shown[part][key], linked[part][key]))
  if (!agree('params', linked.params) || !agree('query', values.query)) return undefined
  if (values.fragment && values.fragment !== shown.fragment) return undefined
  return shown.name === linked.name ? 'page' : 'true'
}

/**
 * Makes a router for some routes. It only knows addresses until its `view` is mounted, so any
 * module may import it, on a server too. Throws if a definition is faulty.
 */
export function routerOf<const R extends Routes<keyof R>>(
  routes: R,
  options: RouterOptions = {},
): Router<R> {
  checkObject('routerOf', 'routes', routes)
  const table = routeTable(routes as Routes, options)
  const route = storeOf<Match | undefined>(undefined)
  const pending = storeOf(false)
  let running: Navigator | undefined

  function navigator(): Navigator {
    if (running) return running
    throw new Error('The router cannot navigate while its view is not mounted.')
  }

  function view(pages: AnyPages, viewOptions: RouterViewOptions): DocumentFragment {
    checkObject('router.view', 'pages', pages)
    if (running) throw new Error("The router's view is mounted already.")
    running = startNavigator({ table, route, pending }, pages, viewOptions)
    onCleanup(() => (running = undefined))
    return running.view
  }

  const visit = async (href: string, { replace }: NavigateOptions = {}): Promise<boolean> =>
    navigator().visit(href, replace)

  const router = Object.assign(
    readableOf(() => route.current),
    {
      pending: readableOf(() => pending.current),
      href: (name: string, values?: AnyValues) => table.href(name, values),
      linkTo: (name: string, values?: Reactive<AnyValues>): RouteLink => ({
        href: readableOf(() => table.href(name, read(values))),
        'aria-current': readableOf(() => currentState(table, route.current, name, read(values))),
      }),
      match: (href: string) => table.match(new URL(href, ANY_ORIGIN)),
      navigate: async (name: string, values?: AnyValues & NavigateOptions) =>
        visit(table.href(name, values), values),
      visit,
      recheck: async () => (await running?.recheck()) ?? false,
      view,
    },
  )
  return router as unknown as Router<R>
}
