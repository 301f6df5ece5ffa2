/** What went wrong: the queue is `full`, the socket is `closed`, or its `connection` ended. */
export type SocketErrorKind = 'full' | 'closed' | 'connection'

/** A message that a socket did not take, or a connection that failed. */
export class SocketError extends Error {
  override readonly name = 'SocketError'
  /** What went wrong, for code that handles the causes differently. */
  readonly kind: SocketErrorKind
  /** The close code of a connection. It is 1006 if that broke or never came about. */
  readonly code: number | undefined

  constructor(
    kind: SocketErrorKind,
    message: string,
    details: ErrorOptions & { code?: number } = {},
  ) {
    super(message, details)
    this.kind = kind
    this.code = details.code
  }
}
