import { checkObject } from '../../core/check.js'
import { aFunction } from '../../core/kinds.js'
import { reasonOf } from '../../core/reason.js'
import { h } from '../../dom/h.js'
import { aView } from '../../dom/kinds.js'
import type { Page, PageView, RouterViewOptions } from './page.js'
import { paramNames } from './pattern.js'
import { lineageOf } from './route-nodes.js'
import type { RouteTable } from './route-table.js'
import type { Match, Values } from './route-types.js'
import type { Step } from './stage.js'

/** Pages by the name of their route. */
export type AnyPages = Readonly<Record<string, Page | PageView | undefined>>

/** Finds and loads the pages of addresses. */
export interface PageBook {
  /** The pages of an address, the outermost first. */
  stepsOf(route: Match): Step[]
  /** Gives a step its view. A load that has failed is tried anew the next time. */
  load(step: Step): Promise<Step>
  /** What to show in place of a page that a guard has refused. */
  refusal(step: Step, route: Match): Promise<Step>
  /** What to show in place of a page that has failed. */
  failure(step: Step, error: unknown): Step
}

function pageOf(given: Page | PageView): Page {
  return typeof given === 'function' ? { view: given } : given
}

function pick(values: Values, names: string[]): Values {
  return Object.fromEntries(names.map((name) => [name, values[name]]))
}

function errorText(error: unknown): HTMLElement {
  return h.p({ role: 'alert' }, reasonOf(error))
}

function checkPages(table: RouteTable, pages: AnyPages, options?: RouterViewOptions): void {
  for (const name of Object.keys(pages)) table.node(name)
  const missing = table.names.find((name) => !pages[name])
  if (missing) throw new Error(`The route "${missing}" has no page. Give {} for one with no view.`)
  for (const [name, page] of Object.entries(pages)) {
    checkObject(
      `The page "${name}"`,
      'definition',
      pageOf(page ?? {}),
      {},
      { view: aView, lazy: aFunction },
    )
  }
  if (!options?.notFound)
    throw new Error('A router needs a page for notFound: view(pages, { notFound }).')
}

/** Throws unless the pages are exactly those of the routes. */
export function pageBook(
  table: RouteTable,
  pages: AnyPages,
  options: RouterViewOptions,
  retry: () => void,
): PageBook {
  checkPages(table, pages, options)
  const notFound = pageOf(options.notFound as Page | PageView)
  const { refused, failed = errorText } = options
  const loaded = new WeakMap<Page, PageView>()

  function stepsOf({ name, params, query }: Match): Step[] {
    if (name === undefined) return [{ name, page: notFound, params, query }]
    return lineageOf(table.node(name)).map((node) => ({
      name: node.name,
      page: pageOf(pages[node.name] ?? {}),
      params: pick(params, paramNames(node.pattern)),
      query: pick(query, Object.keys(node.query)),
    }))
  }

  async function load(step: Step): Promise<Step> {
    const { name = 'notFound', page } = step
    if (!page.lazy || loaded.has(page)) return { ...step, view: loaded.get(page) ?? page.view }
    let result
    try {
      result = await page.lazy()
    } catch (cause) {
      throw new Error(`The page "${name}" could not be loaded.`, { cause })
    }
    const view = typeof result === 'function' ? result : result?.default
    if (typeof view !== 'function') {
      throw new TypeError(
        `The page "${name}" loaded neither a view nor a module with one as its default.`,
      )
    }
    loaded.set(page, view)
    return { ...step, view }
  }

  async function refusal(step: Step, { href }: Match): Promise<Step> {
    if (refused) return { ...step, page: {}, view: refused, isStandIn: true }
    const params = { path: table.addressing.read(new URL(href, location.href))?.path }
    const { view } = await load({ ...step, page: notFound })
    return { ...step, params, page: { title: notFound.title }, view, isStandIn: true }
  }

  return {
    stepsOf,
    load,
    refusal,
    failure: (step, error) => ({
      ...step,
      page: {},
      view: () => failed(error, retry),
      isStandIn: true,
    }),
  }
}
