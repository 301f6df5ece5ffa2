import { shown } from '../check-option.js'

/** A token that was left out. */
export interface TokenProblem {
  /** Such as `'color.brand.500'`. */
  path: string
  /** Why, such as `'"12 apples" is not a length'`. */
  message: string
}

/** A fault that spoils one token only. Any other error stops the reading. */
export class Unreadable extends Error {}

/** Gives up on a token whose value is not what its type asks for. */
export function notA(kind: string, value: unknown): never {
  throw new Unreadable(`${shown(value)} is not ${kind}`)
}

/** Runs `read`, and lists its fault as a problem if it gives up. */
export function attempt<T>(path: string, problems: TokenProblem[], read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error
    problems.push({ path, message: error.message })
    return undefined
  }
}

/** The error for references that lead back to their start, which is the last of `paths`. */
export function cycleError(paths: readonly string[]): Error {
  const ring = paths.slice(paths.indexOf(paths.at(-1)!))
  const listed = ring.length > 12 ? [...ring.slice(0, 10), '…', ring[0]] : ring
  return new Error(`The tokens refer to each other in a cycle: ${listed.join(' → ')}`)
}
