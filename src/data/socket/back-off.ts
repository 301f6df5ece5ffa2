import { LONGEST_DELAY } from '../../core/longest-delay.js'

/** When a socket connects again. */
export interface ReconnectOptions {
  /** The longest first wait in milliseconds. It doubles with each failure in a row. Default: 500. */
  minDelay?: number
  /** The limit of that doubling. Default: 30,000. */
  maxDelay?: number
  /** How often to try in a row before giving up. Default: for ever. */
  attempts?: number
  /** Whether a close code is worth another try. Default: all but 1000 (done) and 1008 (refused). */
  when?: (code: number) => boolean
}

/** Gives the wait before an attempt, counted from 0, or `undefined` to give up. */
export type BackOff = (attempt: number, code: number) => number | undefined

/** Makes the waits of a socket. */
export function backOff({
  minDelay = 500,
  maxDelay = Math.max(minDelay, 30_000),
  attempts = Infinity,
  when = (code) => code !== 1000 && code !== 1008,
}: ReconnectOptions): BackOff {
  if (!(minDelay > 0 && maxDelay >= minDelay && maxDelay <= LONGEST_DELAY)) {
    const given = `not ${minDelay} and ${maxDelay}`
    throw new RangeError(`A socket's delays need 0 < minDelay <= maxDelay < 2^31, ${given}.`)
  }
  return (attempt, code) => {
    if (attempt >= attempts || !when(code)) return undefined
    // Chance keeps the clients of a restarted server from all coming back at once.
    return Math.min(maxDelay, minDelay * 2 ** attempt) * (1 - Math.random() / 2)
  }
}
