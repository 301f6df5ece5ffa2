import { dequal } from 'dequal'
import { handleError } from '../../core/errors.js'
import { createScope, type Scope } from '../../core/reactive/scope.js'
import { untracked } from '../../core/reactive/tracking.js'
import type { PageBook } from './page-book.js'
import type { Guard } from './page.js'
import type { Match, Values } from './route-types.js'
import { countLeading, type Level, type Step } from './stage.js'

/** What ends a navigation to an address: a cancellation, or a redirect. */
type Objection = false | { readonly redirect: string }

export interface PassageOptions {
  readonly book: PageBook
  /** The scope of the router's view. */
  readonly scope: Scope
  readonly levels: readonly Level[]
  readonly from: Match | undefined
  readonly signal: AbortSignal
  /** Whether the shown pages are asked `beforeEnter` again. They then have no say in leaving. */
  readonly isRecheck: boolean
}

/** How many of the shown pages are neither left nor entered on the way to some steps. */
export function steadyCount(levels: readonly Level[], steps: readonly Step[]): number {
  const isSteady = (level: Level, step: Step): boolean =>
    level.serves(step) && dequal(level.params.current, step.params)
  return untracked(() => countLeading(levels, steps, isSteady))
}

/** One navigation's way through the guards, across all its redirects. */
export class Passage {
  private readonly options: PassageOptions
  private readonly scopes: Scope[] = []
  /** A page that has agreed to be left is not asked again after a redirect. */
  private readonly agreed = { beforeExit: new Set<Level>(), exit: new Set<Level>() }
  private steps: Step[] = []

  constructor(options: PassageOptions) {
    this.options = options
  }

  /** Runs the guards, and gives the pages to show. Rejects if a guard throws on the way out. */
  async to(route: Match): Promise<Step[] | Objection> {
    const { book, levels, isRecheck } = this.options
    this.steps = book.stepsOf(route)
    const steady = steadyCount(levels, this.steps)
    const leaving = levels.slice(steady).reverse()
    return (
      (isRecheck ? undefined : await this.leave('beforeExit', leaving, route)) ??
      (await this.enter('beforeEnter', isRecheck ? 0 : steady, route)) ??
      (await this.load(steady)) ??
      (await this.leave('exit', leaving, route)) ??
      (await this.enter('enter', steady, route)) ??
      this.steps
    )
  }

  /** Ends what the guards have opened or started. */
  end(): void {
    for (const scope of this.scopes.splice(0)) scope.dispose()
  }

  private async ask(
    guard: Guard | undefined,
    { params, query }: { params: Values; query: Values },
    to: Match,
    owner = this.options.scope,
  ): Promise<Objection | undefined> {
    const { from, signal } = this.options
    if (signal.aborted) return false
    if (!guard) return undefined
    const scope = owner.run(createScope)
    this.scopes.push(scope)
    const verdict = await untracked(() =>
      scope.run(() => guard({ params, query, to, from, signal })),
    )
    if (signal.aborted || verdict === false) return false
    return verdict instanceof Object && 'redirect' in verdict ? verdict : undefined
  }

  private async leave(
    phase: 'beforeExit' | 'exit',
    levels: Level[],
    to: Match,
  ): Promise<Objection | undefined> {
    for (const level of levels.filter((other) => !this.agreed[phase].has(other))) {
      this.agreed[phase].add(level)
      const values = untracked(() => ({ params: level.params.current, query: level.query.current }))
      const added = phase === 'beforeExit' ? level.exitGuards : []
      for (const guard of [...added, level.step.page[phase]]) {
        const objection = await this.ask(guard, values, to, level.scope)
        if (objection !== undefined) return objection
      }
    }
    return undefined
  }

  private async enter(
    phase: 'beforeEnter' | 'enter',
    start: number,
    to: Match,
  ): Promise<Objection | undefined> {
    const { book, levels, signal, isRecheck } = this.options
    const canStay = levels.length > 0 && !isRecheck
    for (const step of this.steps.slice(start)) {
      try {
        const objection = await this.ask(step.page[phase], step, to)
        if (objection === undefined) continue
        if (objection || canStay || signal.aborted) return objection
        return this.replace(step, await book.refusal(step, to))
      } catch (error) {
        return this.fail(step, error)
      }
    }
    return undefined
  }

  private async load(start: number): Promise<false | undefined> {
    if (this.options.signal.aborted) return false
    const steps = this.steps.slice(start).filter(({ isStandIn }) => !isStandIn)
    const results = await Promise.allSettled(steps.map((step) => this.options.book.load(step)))
    for (const [index, step] of steps.entries()) {
      const result = results[index]
      if (result?.status !== 'fulfilled') return this.fail(step, result?.reason)
      this.steps[start + index] = result.value
    }
    return undefined
  }

  private fail(step: Step, error: unknown): false | undefined {
    if (this.options.signal.aborted) return false
    handleError(error)
    return this.replace(step, this.options.book.failure(step, error))
  }

  /** Shows a stand-in in place of a page and all that lie in it. */
  private replace(step: Step, standIn: Step): undefined {
    this.steps = [...this.steps.slice(0, this.steps.indexOf(step)), standIn]
  }
}
