import { handleError } from '../../core/errors.js'
import { batch } from '../../core/reactive/graph.js'
import { createScope, onCleanup, type Scope } from '../../core/reactive/scope.js'
import { untracked } from '../../core/reactive/tracking.js'
import type { Store } from '../../core/store/types.js'
import { HISTORY_STEP } from '../../dom/history-step.js'
import { onMount } from '../../dom/mount.js'
import { isInApp } from './addressing.js'
import { arrive } from './arrival.js'
import { followLinks } from './link-clicks.js'
import { type AnyPages, pageBook } from './page-book.js'
import type { RouterViewOptions } from './page.js'
import { Passage, steadyCount } from './passage.js'
import type { RouteTable } from './route-table.js'
import type { Match } from './route-types.js'
import { scrollMemory } from './scroll-memory.js'
import { sessionHistory } from './session-history.js'
import { createStage, type Level, type Step } from './stage.js'
import { showTitles } from './title.js'

/** `revisit` and `jump` are to an old and a new entry that the browser has gone to by itself. */
type Cause = 'push' | 'replace' | 'revisit' | 'jump' | 'recheck'

const MAX_REDIRECTS = 20

/** More navigations than this before the browser gets a turn can only come from a loop. */
const MAX_BURST = 100

/** What a router shares with its view. */
export interface RouterState {
  readonly table: RouteTable
  readonly route: Store<Match | undefined>
  readonly pending: Store<boolean>
}

/** A router at work. */
export interface Navigator {
  readonly view: DocumentFragment
  visit(href: string, replace?: boolean): Promise<boolean>
  recheck(): Promise<boolean>
}

interface Outcome {
  readonly to: Match
  readonly steps: Step[]
  readonly isRedirected: boolean
}

function endlessRedirects(tried: string[]): Error {
  const again = tried.findIndex((href, index) => tried.indexOf(href) < index)
  const chain = again < 0 ? tried : tried.slice(0, again + 1)
  return new Error(`The guards redirect without end: ${chain.join(' → ')}`)
}

/** Shows the page of the browser's address, and follows links and history until the scope ends. */
export function startNavigator(
  { table, route, pending }: RouterState,
  pages: AnyPages,
  options: RouterViewOptions,
): Navigator {
  const book = pageBook(table, pages, options, () => void recheck())
  const scope = createScope()
  const stage = createStage(writeQuery)
  const shownRoute = (): Match | undefined => untracked(() => route.current)
  const shownLevels = (): readonly Level[] => untracked(() => stage.levels.current)
  let latest: { cause: Cause; controller: AbortController; done: Promise<boolean> } | undefined
  let arrivalScope: Scope | undefined
  let burst = 0

  // Before the first entry is stamped: each later one takes its way of scrolling from that.
  const scroll = scrollMemory(() => shownRoute() && entries.key(), options.scroller)
  const entries = sessionHistory({
    onStep(isNew) {
      if (!isNew) scroll.note()
      void go(new URL(location.href), isNew ? 'jump' : 'revisit')
    },
    onReturn() {
      if (latest?.cause !== 'revisit' && latest?.cause !== 'jump') return
      if (shownRoute()) latest.controller.abort()
      else void go(entries.url(), 'revisit')
    },
  })

  function urlInApp(href: string): URL {
    const url = URL.canParse(href, entries.url()) ? new URL(href, entries.url()) : undefined
    if (url && isInApp(table.addressing, url)) return url
    throw new Error(`"${href}" is no address of this app.`)
  }

  function writeQuery(writer: Level): void {
    if (writer.step.name === undefined) return
    const kinds = table.node(writer.step.name).query
    entries.amend(table.withQuery(entries.url(), kinds, writer.query.current))
    const to = table.match(entries.url())
    batch(() => {
      route.set(to)
      for (const [depth, step] of book.stepsOf(to).entries()) {
        const level = shownLevels()[depth]
        if (level !== writer && level?.serves(step)) level.follow(step)
      }
    })
  }

  /** Follows the guards' redirects. Gives nothing if one of them cancels. */
  async function decide(first: Match, passage: Passage): Promise<Outcome | undefined> {
    const tried: string[] = []
    let to = first
    while (tried.push(to.href) <= MAX_REDIRECTS) {
      const result = await passage.to(to)
      if (result === false) return undefined
      if (Array.isArray(result)) return { to, steps: result, isRedirected: to !== first }
      to = table.match(urlInApp(result.redirect))
    }
    throw endlessRedirects(tried)
  }

  /** The page that is shown stays. With none, or with one in doubt, the failure is shown. */
  function afterFailure(error: unknown, to: Match, cause: Cause): Outcome | undefined {
    handleError(error)
    if (shownRoute() && cause !== 'recheck') return undefined
    const steps = book.stepsOf(to).slice(0, 1)
    return { to, steps: steps.map((step) => book.failure(step, error)), isRedirected: false }
  }

  function commit({ to, steps, isRedirected }: Outcome, cause: Cause): void {
    const from = shownRoute()
    const before = shownLevels()
    const steady = steadyCount(before, steps)
    if (cause === 'recheck' && !isRedirected && steady === steps.length) return

    if (cause !== 'jump') scroll.note()
    if (cause === 'push' && to.href !== from?.href) entries.push(to.href)
    else entries.accept(to.href)

    const isOtherPage = steady < before.length
    if (cause === 'revisit' && isOtherPage) dispatchEvent(new Event(HISTORY_STEP))
    arrivalScope?.dispose()
    batch(() => {
      stage.show(steps)
      route.set(to)
    })
    const isRevisit = cause === 'revisit' && !isRedirected
    const arrival = { from, to, before, after: shownLevels(), steady, isRevisit }
    arrivalScope = scope.run(createScope)
    // After the views' own `onMount`, which may have chosen a place for the focus.
    arrivalScope.run(() => onMount(() => arrive(arrival, scroll)))
  }

  async function travel(url: URL, cause: Cause, signal: AbortSignal): Promise<boolean> {
    if (cause !== 'revisit' && cause !== 'jump') await entries.undoSteps()
    const to = table.match(url)
    const [levels, from, isRecheck] = [shownLevels(), shownRoute(), cause === 'recheck']
    const passage = new Passage({ book, scope, levels, from, signal, isRecheck })
    signal.addEventListener('abort', () => passage.end())

    const outcome = await decide(to, passage).catch((error: unknown) =>
      signal.aborted ? undefined : afterFailure(error, to, cause),
    )
    passage.end()
    if (signal.aborted) return false
    if (!outcome) {
      await entries.undoSteps()
      return false
    }
    // A view that navigates as it is built must not abort the navigation that has shown it.
    latest = undefined
    commit(outcome, cause)
    return !outcome.isRedirected && !outcome.steps.at(-1)?.isStandIn
  }

  function go(url: URL, cause: Cause): Promise<boolean> {
    if (burst++ === 0) setTimeout(() => (burst = 0))
    if (burst > MAX_BURST) {
      handleError(new Error(`The app navigates without end, and was halted at ${url.href}`))
      return Promise.resolve(false)
    }
    latest?.controller.abort()
    const controller = new AbortController()
    const { signal } = controller
    // A guard that ignores the signal must not keep the caller waiting.
    const done = new Promise<boolean>((resolve, reject) => {
      signal.addEventListener('abort', () => resolve(false))
      queueMicrotask(() => void travel(url, cause, signal).then(resolve, reject))
    }).finally(() => {
      if (latest?.controller === controller) latest = undefined
      pending.set(latest !== undefined)
    })
    latest = { cause, controller, done }
    pending.set(true)
    return done
  }

  async function recheck(): Promise<boolean> {
    // A guard may be waiting for the very sign-in that has caused this call.
    while (latest) await latest.done
    return !scope.disposed && go(entries.url(), 'recheck')
  }

  onCleanup(() => {
    latest?.controller.abort()
    route.set(undefined)
  })
  followLinks(
    table.addressing,
    () => entries.url(),
    (url) => void go(url, 'push'),
  )
  showTitles(stage.levels, options.formatTitle)
  void go(entries.url(), 'revisit')

  return {
    view: stage.view(),
    visit: (href, replace) => go(urlInApp(href), replace ? 'replace' : 'push'),
    recheck,
  }
}
