import { isPlainObject } from '../../theme/scales.js'
import { notA } from './problem.js'

/** Where a reference leads: a token or a group, and for a pointer a place inside the token. */
export interface Reference {
  names: string[]
  inside: string[]
}

/** An alias in curly braces, alone or in a longer text. */
export const ALIAS = /\{([^{}]+)\}/g

/** The path in a value that is one alias and nothing else. */
export function aliasIn(value: unknown): string | undefined {
  return typeof value === 'string' ? /^\s*\{([^{}]+)\}\s*$/.exec(value)?.[1] : undefined
}

/** Reads a JSON Pointer. All files are one document, so a file's name before `#` is passed over. */
export function parsePointer(pointer: unknown): Reference {
  const [, fragment] = (typeof pointer === 'string' && /#\/(.*)$/s.exec(pointer)) || []
  if (fragment === undefined) notA('a pointer such as "#/color/blue"', pointer)
  const steps = fragment.split('/').map((step) => {
    const unescaped = step.replaceAll('~1', '/').replaceAll('~0', '~')
    try {
      return decodeURIComponent(unescaped)
    } catch {
      // A name such as "50%", written without escapes.
      return unescaped
    }
  })
  const end = steps.findIndex((step) => step.startsWith('$') && step !== '$root')
  if (end < 0) return { names: steps, inside: [] }
  return { names: steps.slice(0, end), inside: steps.slice(end) }
}

/** The reference that a value is, in either syntax. */
export function referenceIn(value: unknown): Reference | undefined {
  if (isPlainObject(value) && '$ref' in value) return parsePointer(value.$ref)
  const alias = aliasIn(value)
  return alias === undefined ? undefined : { names: alias.split('.'), inside: [] }
}
