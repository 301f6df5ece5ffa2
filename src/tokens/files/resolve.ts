import { isPlainObject } from '../../theme/scales.js'
import { withAlpha } from './color-value.js'
import { TYPOGRAPHY_PARTS } from './composite-values.js'
import type { RawToken } from './groups.js'
import { attempt, cycleError, type TokenProblem, Unreadable } from './problem.js'
import { ALIAS, aliasIn, type Reference, referenceIn } from './reference.js'
import type { Json } from './sources.js'
import { checkLength, readerOf, toCss } from './token-value.js'

/** A token that has been read. */
export interface ReadToken {
  type: unknown
  /** As in the file, with references replaced. A pointer can lead into it. */
  value: unknown
  css: string | number
  /** The path that it is an alias of. */
  alias?: string
}

/** Copies a value with each reference replaced, also one inside a longer text. */
function mapReferences(value: unknown, replace: (reference: Reference) => unknown): unknown {
  const reference = referenceIn(value)
  if (reference) return replace(reference)
  if (typeof value === 'string') {
    checkLength(value.length)
    return value.replace(ALIAS, (alias) => String(replace(referenceIn(alias)!)))
  }
  if (Array.isArray(value)) return value.map((item) => mapReferences(item, replace))
  if (!isPlainObject(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key, mapReferences(inner, replace)]),
  )
}

function isWhole({ inside }: Reference): boolean {
  return inside.length === 0 || inside.join() === '$value'
}

class Resolver {
  /** A token that could not be read is here as `undefined`. */
  readonly done = new Map<string, ReadToken | undefined>()
  readonly #raw: Map<string, RawToken>
  readonly #problems: TokenProblem[]

  constructor(raw: Map<string, RawToken>, problems: TokenProblem[]) {
    this.#raw = raw
    this.#problems = problems
  }

  /** Reads a token after all that it refers to. A loop, so that no chain is too long for it. */
  resolve(start: string): void {
    const trail: { path: string; needs: string[] }[] = []
    const open = new Set<string>()
    const enter = (path: string): void => {
      if (this.done.has(path) || !this.#raw.has(path)) return
      if (open.has(path)) throw cycleError([...open, path])
      open.add(path)
      trail.push({ path, needs: this.#needs(path) })
    }
    enter(start)
    for (let top = trail.at(-1); top; top = trail.at(-1)) {
      const { path, needs } = top
      if (needs.length > 0) {
        enter(needs.pop()!)
        continue
      }
      this.done.set(
        path,
        attempt(path, this.#problems, () => this.#read(this.#raw.get(path)!)),
      )
      open.delete(path)
      trail.pop()
    }
  }

  /** An accent has two spellings in Unicode, and the oldest files end an alias in `.value`. */
  #pathOf({ names }: Reference): string {
    const path = names.join('.')
    if (this.#raw.has(path)) return path
    const spellings = [path.normalize('NFC'), path.normalize('NFD'), path.replace(/\.value$/, '')]
    return spellings.find((spelling) => this.#raw.has(spelling)) ?? path
  }

  #needs(path: string): string[] {
    const needs: string[] = []
    // A faulty reference is reported when the token is read.
    attempt(path, [], () =>
      mapReferences(this.#raw.get(path)!.value, (found) => needs.push(this.#pathOf(found))),
    )
    return needs
  }

  #target(reference: Reference): ReadToken {
    const path = this.#pathOf(reference)
    const target = this.done.get(path)
    if (target) return target
    if (this.#raw.has(path)) throw new Unreadable(`refers to ${path}, which cannot be read`)
    const hint = this.#raw.has(`${path}.$root`) ? `; its root is {${path}.$root}` : ''
    throw new Unreadable(`refers to ${path}, which is not a token${hint}`)
  }

  #partOf(reference: Reference): unknown {
    const { type, value } = this.#target(reference)
    return reference.inside.reduce<unknown>(
      (whole, key) => {
        if (whole instanceof Object && Object.hasOwn(whole, key)) return (whole as Json)[key]
        throw new Unreadable(`refers to a part "${key}" that ${this.#pathOf(reference)} lacks`)
      },
      { $type: type, $value: value },
    )
  }

  /** Inside a value, a whole token stands as its CSS, which the reader of that place checks. */
  #substitute(value: unknown): unknown {
    let length = 0
    return mapReferences(value, (reference) => {
      if (!isWhole(reference)) return this.#partOf(reference)
      const { css } = this.#target(reference)
      checkLength((length += String(css).length))
      return css
    })
  }

  #read(raw: RawToken): ReadToken {
    const reference = referenceIn(raw.value)
    const target = reference && isWhole(reference) ? this.#target(reference) : undefined
    const type = raw.ownType ?? target?.type ?? raw.groupType
    const value = target ? target.value : this.#substitute(raw.value)
    const css = toCss(readerOf(type), value)
    if (type !== 'color' || raw.alpha === undefined) {
      return { type, value, css, alias: aliasIn(raw.value) }
    }
    const translucent = withAlpha(String(css), raw.alpha)
    return { type, value: translucent, css: translucent }
  }
}

/** Reads each token that can be read, in the order of the files, and lists the others. */
export function resolveTokens(
  raw: Map<string, RawToken>,
  problems: TokenProblem[],
): Map<string, ReadToken> {
  const resolver = new Resolver(raw, problems)
  const tokens = new Map<string, ReadToken>()
  for (const path of raw.keys()) {
    resolver.resolve(path)
    const token = resolver.done.get(path)
    if (!token) continue
    tokens.set(path, token)
    if (token.type !== 'typography' || !isPlainObject(token.value)) continue
    for (const [name, read] of Object.entries(TYPOGRAPHY_PARTS)) {
      const [value, partPath] = [token.value[name], `${path}.${name}`]
      if (value === undefined) continue
      attempt(partPath, problems, () =>
        tokens.set(partPath, { type: name, value, css: toCss(read, value) }),
      )
    }
  }
  return tokens
}
