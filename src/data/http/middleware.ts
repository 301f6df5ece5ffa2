/** What a middleware knows about a call. */
export interface RequestContext {
  /** The same object for a request, its response and its retries: a key for a `WeakMap`. */
  readonly call: object
  /** Whether a URL has the origin of the client's base, and so may be given credentials. */
  isOwnOrigin(url: string): boolean
}

/** What a middleware can do about a response. */
export interface ResponseContext extends RequestContext {
  /** The request as it was sent. Its body has been used. */
  readonly request: Request
  /**
   * Builds, enriches and sends the request anew, body and all. Of the `handleResponse` functions,
   * only those to the right of this one see the reply before it is returned.
   */
  retry(): Promise<Response>
  /** Keeps the response from the middleware to the left of this one. */
  stop(): void
}

/** Takes part in each request of a client. Both functions may be async. */
export interface Middleware {
  /** Runs left to right. It changes the request, or returns a `Request` to send in its place. */
  enrichRequest?(request: Request, context: RequestContext): unknown
  /** Runs right to left. It may return a `Response` to pass on in place of this one. */
  handleResponse?(response: Response, context: ResponseContext): unknown
}
