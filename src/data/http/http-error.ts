import { withoutSecrets } from './url.js'

/** What went wrong: no reply, none in time, a status outside 200 to 299, or an unusable body. */
export type HttpErrorKind = 'network' | 'timeout' | 'status' | 'body'

/** A request that failed. */
export class HttpError extends Error {
  override readonly name = 'HttpError'
  /** What went wrong, for code that handles the causes differently. */
  readonly kind: HttpErrorKind
  /** The address of the request in full. The message leaves out what may be secret. */
  readonly url: string
  /** The status of the reply, if there was one. */
  readonly status: number | undefined
  /** What the server sent, such as its validation messages: parsed if JSON, else text. */
  readonly body: unknown

  constructor(
    kind: HttpErrorKind,
    problem: string,
    details: ErrorOptions & { url: string; status?: number; body?: unknown },
  ) {
    super(`${withoutSecrets(details.url) || 'The server'} ${problem}`, details)
    this.kind = kind
    this.url = details.url
    this.status = details.status
    this.body = details.body
  }
}
