import type { StandardSchemaV1 } from '@standard-schema/spec'
import { check } from '../../core/check.js'
import { having } from '../../core/kinds.js'
import { reasonOf } from '../../core/reason.js'
import { conform } from '../json.js'
import { HttpError } from './http-error.js'

const aResponse = /* @__PURE__ */ having('text', 'a Response, such as that of api.get(),')

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text || undefined
  }
}

/** Resolves to the response if its status is 200 to 299, and else rejects with an `HttpError`. */
export async function ensureOk(reply: Response | PromiseLike<Response>): Promise<Response> {
  const response = await reply
  check('ensureOk', 'argument', response, aResponse)
  if (response.ok) return response
  const { url, status, statusText } = response
  const body = jsonOrText(await response.text().catch(() => ''))
  const problem = `answered ${`${status} ${statusText}`.trim()}.`
  throw new HttpError('status', problem, { url, status, body })
}

/** The text of a good reply. */
export async function replyText(response: Response): Promise<string> {
  const { url, status, bodyUsed } = await ensureOk(response)
  try {
    return await response.text()
  } catch (cause) {
    // Anything else is the reason of an abort, or the caller's own fault.
    if (bodyUsed || !(cause instanceof TypeError)) throw cause
    throw new HttpError('network', 'broke off its reply.', { url, status, cause })
  }
}

/** Parses a reply's text and passes it to `decode`. Whatever fails becomes an `HttpError`. */
export function decodeReply<T>(response: Response, text: string, decode: (json: unknown) => T): T {
  const { url, status } = response
  try {
    return decode(status === 204 || status === 205 ? undefined : JSON.parse(text))
  } catch (cause) {
    const problem = `sent a body that cannot be used: ${reasonOf(cause)}`
    throw new HttpError('body', problem, { url, status, body: jsonOrText(text), cause })
  }
}

/**
 * The JSON of a reply, checked by a Standard Schema if one is given; `undefined` for status 204.
 * Rejects with an `HttpError` for a bad status or body.
 */
export async function readJson<T = unknown>(
  reply: Response | PromiseLike<Response>,
  schema?: StandardSchemaV1<unknown, T>,
): Promise<T> {
  const response = await reply
  check('readJson', 'first argument', response, aResponse)
  const decode = (json: unknown): T => (schema ? conform(schema, json) : (json as T))
  return decodeReply(response, await replyText(response), decode)
}
