import type { Reactive, Readable } from '../../core/reactive/readable.js'
import type { Store } from '../../core/store/types.js'
import type { ServerMessage } from '../../core/validation/server-messages.js'
import type { FormError } from './form-errors.js'

/** What `onSubmit` gets beside the value. */
export interface Submission {
  /** What the browser would send: the controls that have a `name`. */
  readonly data: FormData
  /** The button that was used, if one was. */
  readonly submitter: HTMLElement | null
  /** Aborts when the form is reset or removed. */
  readonly signal: AbortSignal
  /** Shows a server's messages at the fields of their paths, until those are edited. */
  readonly setMessages: (messages: readonly ServerMessage[]) => void
}

/** A form's value, and what a submit and a reset do with it. */
export interface FormOptions<T = undefined> {
  /** The form's value. It is validated, handed to `onSubmit`, and takes a server's messages. */
  store?: Store<T>
  /** What a reset puts into `store`. Default: its value when the form was made. */
  defaultValue?: Reactive<NoInfer<T>>
  /**
   * Called when all is valid. The form is pending until the result settles, and has failed if that
   * rejects or is `false`, as a store's handler's is. Without it, the browser submits the form.
   */
  onSubmit?: (value: T, submission: Submission) => unknown
}

/** What a form is doing, for a view to show. */
export interface Form {
  /** Whether it is being checked or sent. It takes no other submit meanwhile. */
  readonly pending: Readable<boolean>
  /** The errors that stopped the latest submit, and are not yet mended. */
  readonly errors: Readable<readonly FormError[]>
  /** Set when the latest submit failed: `onSubmit` or a validator threw, or the result was `false`. */
  readonly failure: Readable<{ readonly error: unknown } | undefined>
  /** One sentence on the latest submit, for a live region. The fields keep quiet meanwhile. */
  readonly status: Readable<string>
  /** Names the element that shows `errors` and `failure`. It gets the focus if no control can. */
  readonly summary: (element: HTMLElement) => void
}
