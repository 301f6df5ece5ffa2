import { collectTokens } from './groups.js'
import type { TokenProblem } from './problem.js'
import { type ReadToken, resolveTokens } from './resolve.js'
import { type Json, parseSources, type TokenSource } from './sources.js'

/** What `readDesignTokens` finds. */
export interface DesignTokens {
  /** CSS values by dotted paths, such as `{ 'color.brand.500': '#6d28d9' }`. */
  tokens: Record<string, string>
  /** The tokens that are not in `tokens`, each with the cause. */
  problems: TokenProblem[]
}

/** The tokens of parsed files, with their types. */
export function readFiles(files: Json[]): {
  tokens: Map<string, ReadToken>
  problems: TokenProblem[]
} {
  const problems: TokenProblem[] = []
  return { tokens: resolveTokens(collectTokens(files, problems), problems), problems }
}

/**
 * Reads files in the Design Tokens Community Group's format, later ones overriding earlier ones. A
 * faulty token is listed in `problems`, and the rest load. It throws for a file that is no JSON, a
 * cycle of references, a `__proto__` key, more than 20 MB or more than 64 levels.
 */
export function readDesignTokens(sources: readonly TokenSource[]): DesignTokens {
  const { tokens, problems } = readFiles(parseSources('readDesignTokens', sources))
  const values = [...tokens].map(([path, { css }]) => [path, String(css)] as const)
  return { tokens: Object.fromEntries(values), problems }
}
