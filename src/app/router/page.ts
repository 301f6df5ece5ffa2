import { check } from '../../core/check.js'
import { aFunction } from '../../core/kinds.js'
import { contextKey, inject } from '../../core/reactive/context.js'
import { effect } from '../../core/reactive/effect.js'
import { type Reactive, read, type Readable } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import type { Store } from '../../core/store/types.js'
import type { Child } from '../../dom/children.js'
import { listen } from '../../dom/events.js'
import type {
  Match,
  NameOf,
  NotFoundParams,
  ParamsOf,
  QueryOf,
  Route,
  Values,
} from './route-types.js'

/** What the view of a route gets. */
export interface PageContext<Params = Values, Query = Values> {
  /** The path's parameters. They change while the view stays. */
  readonly params: Readable<Params>
  /** The query. Writing it changes the address in place, with no guard and no new history entry. */
  readonly query: Store<Query>
  /** Shows the route that lies in this one. */
  readonly outlet: () => Child
}

/** What a guard gets. */
export interface Navigation<Params = Values, Query = Values, AnyRoute = Match> {
  /** The parameters of the page that is left or entered. */
  readonly params: Params
  /** The query of that page. */
  readonly query: Query
  /** The route that the user is going to. */
  readonly to: AnyRoute
  /** `undefined` when the app starts. */
  readonly from: AnyRoute | undefined
  /** Aborts when a newer navigation takes over, or the router's view ends. */
  readonly signal: AbortSignal
}

/** `false` cancels a navigation and `{ redirect: href }` sends it elsewhere. All else lets it go on. */
export type Verdict =
  | boolean
  | {
      /** The address to go to instead. */
      readonly redirect: string
    }
  | void

/** A step of a navigation. What it opens or starts, such as a dialog, ends with the navigation. */
export type Guard<Params = Values, Query = Values, AnyRoute = Match> = (
  navigation: Navigation<Params, Query, AnyRoute>,
) => Verdict | PromiseLike<Verdict>

/** Makes what a route shows. */
export type PageView<Params = Values, Query = Values> = (page: PageContext<Params, Query>) => Child

/** What a route shows and checks. The guards run in the order in which they are listed here. */
export interface Page<Params = Values, Query = Values, AnyRoute = Match> {
  /** Without a view, the page is only its outlet. */
  view?: PageView<Params, Query>
  /** Loads the view, or a module with it as the default export, once `beforeEnter` has agreed. */
  lazy?: () => PromiseLike<PageView<Params, Query> | { default: PageView<Params, Query> }>
  /** The document's title. That of the innermost page that has one counts. */
  title?: string | Readable<string> | ((page: { params: Params; query: Query }) => string)
  /**
   * Leaves focus and scroll alone when only this page and those in it change, as suits tabs.
   * @default false
   */
  keepPlace?: boolean
  /** Decides whether the page may be left. */
  beforeExit?: Guard<Params, Query, AnyRoute>
  /** Decides whether the page may be entered. */
  beforeEnter?: Guard<Params, Query, AnyRoute>
  /** Work to do on leaving, once all pages have agreed, such as saving a draft. */
  exit?: Guard<Params, Query, AnyRoute>
  /** Work to do before the page shows, such as loading its data. */
  enter?: Guard<Params, Query, AnyRoute>
}

/** A page for each route. A function is short for `{ view }`. */
export type Pages<R> = {
  readonly [Name in NameOf<R>]:
    | Page<ParamsOf<R, Name>, QueryOf<R, Name>, Route<R>>
    | PageView<ParamsOf<R, Name>, QueryOf<R, Name>>
}

/** What `router.view` does beside showing the routes' pages. */
export interface RouterViewOptions<AnyRoute = Match> {
  /** The page of an address that no route has. */
  notFound: Page<NotFoundParams, Values, AnyRoute> | PageView<NotFoundParams>
  /** Shown for a page that a guard refuses when there is none to stay on. Default: `notFound`. */
  refused?: () => Child
  /** Shown for a page that fails to load, or whose guard throws. Default: the error's message. */
  failed?: (error: unknown, retry: () => void) => Child
  /** Makes the document's title from a page's, as to add the app's name. */
  formatTitle?: (title: string) => string
  /** The element that scrolls the pages. Default: the document. */
  scroller?: () => Element | null | undefined
}

/** The `beforeExit` guards that the view of the nearest page has added. */
export const exitGuardsKey = /* @__PURE__ */ contextKey<Set<Guard>>('page', () => {
  throw new Error('beforeExit has to be called while the view of a route is being made.')
})

/** When the guard of a `beforeExit` is asked. */
export interface BeforeExitOptions {
  /**
   * Asks only while this holds. The browser then also asks before the tab is closed or reloaded.
   * @default true
   */
  when?: Reactive<boolean>
}

/** Adds a `beforeExit` guard to the page around the caller, until the caller's scope ends. */
export function beforeExit(guard: Guard, { when }: BeforeExitOptions = {}): void {
  check('beforeExit', 'guard', guard, aFunction)
  const guards = inject(exitGuardsKey)
  const ask: Guard = (navigation) => (read(when ?? true) ? guard(navigation) : true)
  guards.add(ask)
  onCleanup(() => guards.delete(ask))
  // Only for as long as needed: some browsers keep a page with this listener out of their cache.
  effect(() => {
    if (read(when)) listen(window, 'beforeunload', (event) => event.preventDefault())
  })
}
