import { dequal } from 'dequal'
import { provide } from '../../core/reactive/context.js'
import { type Readable, watchChanges } from '../../core/reactive/readable.js'
import { currentScope, onCleanup, type Scope } from '../../core/reactive/scope.js'
import { untracked } from '../../core/reactive/tracking.js'
import { storeOf } from '../../core/store/store-of.js'
import type { Store } from '../../core/store/types.js'
import { type Child, nodesOf } from '../../dom/children.js'
import { render } from '../../dom/regions/render.js'
import { exitGuardsKey, type Guard, type Page, type PageView } from './page.js'
import type { Values } from './route-types.js'

/** One of the nested pages of an address. */
export interface Step {
  /** The route's name. `undefined` for the page that is not found. */
  readonly name: string | undefined
  readonly page: Page
  readonly params: Values
  readonly query: Values
  /** Set once it is loaded. */
  readonly view?: PageView
  /** Whether it is shown in place of a page that has failed or was refused. */
  readonly isStandIn?: boolean
}

/** A page that is shown. */
export class Level {
  readonly step: Step
  readonly params: Store<Values>
  readonly query: Store<Values>
  readonly exitGuards = new Set<Guard>()
  readonly first = new Comment()
  readonly last = new Comment()
  /** That of its view. A page whose parent shows no outlet has none. */
  scope: Scope | undefined
  /** The query that the address last gave, as opposed to one that the page wrote. */
  givenQuery: Values

  constructor(step: Step) {
    this.step = step
    this.params = storeOf(step.params)
    this.query = storeOf(step.query)
    this.givenQuery = step.query
  }

  /** Whether its view can stay for a step, which may have other parameters. */
  serves({ name, isStandIn }: Step): boolean {
    return this.step.name === name && !this.step.isStandIn && !isStandIn
  }

  /** Takes the values of a step. Those that are equal keep their identity, and notify nobody. */
  follow({ params, query }: Step): void {
    this.params.update((old) => withChanges(old, params))
    this.givenQuery = withChanges(this.query.current, query)
    this.query.set(this.givenQuery)
  }

  elements(): Element[] {
    return this.first.isConnected ? nodesOf(this).filter((node) => node instanceof Element) : []
  }
}

function withChanges(old: Values, next: Values): Values {
  if (dequal(old, next)) return old
  return Object.fromEntries(
    Object.entries(next).map(([key, value]) => [key, dequal(old[key], value) ? old[key] : value]),
  )
}

/** The pages that are shown, each within the one before it. */
export interface Stage {
  readonly levels: Readable<readonly Level[]>
  /** Shows these pages, and keeps the views of those that are shown already. */
  show(steps: readonly Step[]): void
  view(): DocumentFragment
}

/** How many levels, from the outermost on, pass a test against their step. */
export function countLeading(
  levels: readonly Level[],
  steps: readonly Step[],
  test: (level: Level, step: Step) => boolean,
): number {
  const index = levels.findIndex((level, depth) => !steps[depth] || !test(level, steps[depth]))
  return index < 0 ? levels.length : index
}

/** Makes an empty stage. `onQuery` is called when a page writes its query. */
export function createStage(onQuery: (level: Level) => void): Stage {
  const levels = storeOf<readonly Level[]>([])

  function levelView(level: Level, depth: number): Child {
    const { step, params, query } = level
    const outlet = (): DocumentFragment => outletAt(depth + 1)
    level.scope = currentScope()
    onCleanup(() => (level.scope = undefined))
    watchChanges(query, (value) => {
      if (value === level.givenQuery) return
      level.givenQuery = value
      onQuery(level)
    })
    const content = step.view ? step.view({ params, query, outlet }) : outlet()
    return [level.first, content, level.last]
  }

  function outletAt(depth: number): DocumentFragment {
    return render(
      () => levels.current[depth],
      (level) => level && provide(exitGuardsKey, level.exitGuards, () => levelView(level, depth)),
    )
  }

  function show(steps: readonly Step[]): void {
    const shown = levels.current
    const kept = countLeading(shown, steps, (level, step) => level.serves(step))
    levels.set(
      steps.map((step, depth) => {
        const level = depth < kept ? shown[depth] : undefined
        level?.follow(step)
        return level ?? new Level(step)
      }),
    )
  }

  return { levels, show: (steps) => untracked(() => show(steps)), view: () => outletAt(0) }
}
