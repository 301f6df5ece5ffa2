import { handleError } from '../../core/errors.js'
import { batch, Signal } from '../../core/reactive/graph.js'
import { createScope, type Scope } from '../../core/reactive/scope.js'
import type { Store } from '../../core/store/types.js'
import { setMessages } from '../../core/validation/server-messages.js'
import { type AnyStore, rootOf } from './any-store.js'
import type { Control } from './control.js'
import { findErrors, type FormError } from './form-errors.js'
import type { FormOptions } from './form-options.js'
import { controlsOfForm } from './registry.js'

/** How the latest submit ended, if it was stopped. */
interface Outcome {
  readonly errors?: () => FormError[]
  readonly count?: number
  readonly failure?: { error: unknown }
}

/** Runs the validator of each store tree once. Resolves to whether none of them threw. */
async function validateAll(stores: readonly (AnyStore | undefined)[]): Promise<boolean> {
  const given = stores.filter((store) => store !== undefined)
  const trees = [...new Map(given.map((store) => [rootOf(store), store]))]
  await Promise.all(trees.map(([, store]) => store.validate()))
  const boards = trees.map(([root]) => root?.board.value)
  // The user may have edited one store while another was being checked.
  if (boards.some((board) => board?.pending.value !== undefined)) return validateAll(stores)
  return boards.every((board) => !board?.broken)
}

/** Takes a form through a submit: check, send, and say what stopped it. */
export class Submitter<T> {
  readonly underWay = new Signal<AbortController | undefined>(undefined)
  readonly outcome = new Signal<Outcome>({})
  summary: HTMLElement | undefined
  private readonly form: HTMLFormElement
  private readonly store: Store<T>
  private readonly onSubmit: FormOptions<T>['onSubmit']
  private readonly scope = createScope()
  private errorScope: Scope | undefined
  private isCleared = false

  constructor(form: HTMLFormElement, store: Store<T>, onSubmit: FormOptions<T>['onSubmit']) {
    this.form = form
    this.store = store
    this.onSubmit = onSubmit
  }

  async submit(event: SubmitEvent): Promise<void> {
    if (this.isCleared || event.defaultPrevented) return
    event.preventDefault()
    if (this.underWay.value) return
    const controller = new AbortController()
    const { signal } = controller
    batch(() => {
      this.underWay.set(controller)
      if (this.outcome.value.failure) this.outcome.set({})
    })
    let outcome: Outcome
    try {
      outcome = await this.attempt(event.submitter, signal)
    } catch (error) {
      if (!signal.aborted || error !== signal.reason) handleError(error)
      outcome = { failure: { error } }
    }
    if (signal.aborted) return
    batch(() => {
      this.outcome.set(outcome)
      this.underWay.set(undefined)
    })
    if (outcome.errors || outcome.failure) this.focusFirst(outcome.errors?.() ?? [])
  }

  cancel(): void {
    this.underWay.value?.abort()
    this.underWay.set(undefined)
    this.outcome.set({})
    setMessages(this.store, [])
  }

  private async attempt(submitter: HTMLElement | null, signal: AbortSignal): Promise<Outcome> {
    const { form, store, onSubmit } = this
    setMessages(store, [])
    if (!submitter?.hasAttribute('formnovalidate')) {
      const isProven = await validateAll([store, ...this.reveal().map((control) => control.store)])
      signal.throwIfAborted()
      const stopped = this.stopAtErrors()
      if (stopped) return stopped
      // What the validator threw has been reported.
      if (!isProven) return { failure: { error: undefined } }
    }
    if (!onSubmit) return this.leaveToBrowser(submitter, signal)

    const value = store.current
    let wasTold = false
    const result = await this.scope.run(() =>
      onSubmit(value, {
        data: new FormData(form, submitter?.isConnected ? submitter : null),
        submitter,
        signal,
        setMessages(messages) {
          wasTold = true
          if (!signal.aborted) setMessages(store, messages, value)
        },
      }),
    )
    signal.throwIfAborted()
    const stopped = wasTold && this.stopAtErrors()
    if (stopped) return stopped
    if (result === false) return { failure: { error: undefined } }
    // The app may empty the store now, which is no mistake of the user's.
    if (!wasTold) batch(() => controlsOfForm(form).forEach(({ visits }) => visits.reset()))
    return {}
  }

  private async leaveToBrowser(
    submitter: HTMLElement | null,
    signal: AbortSignal,
  ): Promise<Outcome> {
    // A form ignores a submit while the event of the last is being dispatched.
    await new Promise((resolve) => setTimeout(resolve))
    signal.throwIfAborted()
    this.isCleared = true
    try {
      this.form.requestSubmit(submitter?.isConnected ? submitter : null)
    } finally {
      this.isCleared = false
    }
    return {}
  }

  /** Lets the controls that are there now show their messages, without all speaking at once. */
  private reveal(): Control[] {
    const controls = controlsOfForm(this.form)
    batch(() => controls.forEach(({ visits }) => visits.quiet.set(true)))
    batch(() => {
      for (const control of controls) {
        control.locate()
        control.constraints.recheck()
        control.visits.held.set(undefined)
        control.visits.submitted.set(true)
      }
    })
    return controls
  }

  private stopAtErrors(): Outcome | undefined {
    const controls = this.reveal()
    this.errorScope?.dispose()
    this.errorScope = this.scope.run(createScope)
    const errors = this.errorScope.run(() => findErrors(this.form, controls, this.store))
    const count = errors().length
    return count > 0 ? { errors, count } : undefined
  }

  private focusFirst(errors: readonly FormError[]): void {
    for (const { control } of errors) {
      if (control?.focus()) return
    }
    this.summary?.focus()
  }
}
