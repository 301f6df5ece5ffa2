import { dequal } from 'dequal'
import { param, type Param } from './param.js'
import type { ParamKinds, Values } from './route-types.js'
import { encodeSegment, splitPath } from './segments.js'

/** The types of segments. Where two patterns fit a path, the earlier type wins. */
const RANKS = ['fixed', 'required', 'end', 'optional', 'rest'] as const

interface Segment {
  readonly type: (typeof RANKS)[number]
  /** The text of a fixed segment, or the name of a parameter. */
  readonly name: string
  readonly kind: Param<unknown, unknown>
}

/** A route's whole path, taken apart. */
export type Pattern = readonly Segment[]

function segmentOf(text: string, kinds: ParamKinds): Segment {
  const [, sign, name = text, mark] = /^([:*])(\w+)(\?)?$/.exec(text) ?? []
  if (sign ? sign === '*' && mark : /^[:*]|[?#]/.test(text)) {
    throw new Error(`"${text}" is neither plain text nor ":name", ":name?" or "*name"`)
  }
  const type = !sign ? 'fixed' : sign === '*' ? 'rest' : mark ? 'optional' : 'required'
  return { type, name, kind: (Object.hasOwn(kinds, name) && kinds[name]) || param.text() }
}

/** The names of a pattern's parameters. */
export function paramNames(pattern: Pattern): string[] {
  return pattern.filter(({ type }) => type !== 'fixed').map(({ name }) => name)
}

/** Adds a path to its parent's pattern. Throws if the result makes no sense. */
export function extendPattern(parent: Pattern, path: string, kinds: ParamKinds): Pattern {
  const own = splitPath(path).map((text) => segmentOf(text, kinds))
  const pattern = [...parent, ...own]

  const open = pattern.slice(0, -1).find(({ type }) => type === 'optional' || type === 'rest')
  if (open) throw new Error(`nothing can follow the parameter "${open.name}"`)
  const twice = paramNames(pattern).find((name, index, all) => all.indexOf(name) !== index)
  if (twice) throw new Error(`it has the parameter "${twice}" twice`)
  const unused = Object.keys(kinds).find((name) => !paramNames(own).includes(name))
  if (unused) throw new Error(`its path has no parameter "${unused}"`)
  return pattern
}

/** Orders patterns so that the more exact one comes first. */
export function comparePatterns(a: Pattern, b: Pattern): number {
  const rank = (segment: Segment | undefined): number => RANKS.indexOf(segment?.type ?? 'end')
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const difference = rank(a[index]) - rank(b[index])
    if (difference !== 0) return difference
  }
  return 0
}

/** The parameters that a path's decoded segments give, or `undefined` if they do not fit. */
export function matchPattern(pattern: Pattern, texts: readonly string[]): Values | undefined {
  if (texts.length > pattern.length && pattern.at(-1)?.type !== 'rest') return undefined
  const params: Record<string, unknown> = {}
  for (const [index, { type, name, kind }] of pattern.entries()) {
    const text = type === 'rest' ? texts.slice(index).join('/') : texts[index]
    if (type === 'fixed') {
      if (text !== name) return undefined
    } else if (text === undefined) {
      if (type !== 'optional') return undefined
      params[name] = kind.fallback
    } else {
      params[name] = kind.read([text])
      if (params[name] === undefined) return undefined
    }
  }
  return params
}

/** The texts of a value, or `undefined` if they would not be read back as a value of its kind. */
export function textsOf(kind: Param<unknown, unknown>, value: unknown): string[] | undefined {
  const texts = kind.write(value)
  return kind.read(texts) === undefined ? undefined : texts
}

/** Whether an address can do without a value. */
export function isOmitted(kind: Param<unknown, unknown>, value: unknown): boolean {
  return value === undefined || value === null || dequal(value, kind.fallback)
}

function fillSegment({ type, name, kind }: Segment, params: Values): string[] {
  if (type === 'fixed') return [encodeURI(name)]
  const value = params[name]
  if (type === 'optional' && isOmitted(kind, value)) return []
  if (value === undefined || value === null) throw new Error(`it needs the parameter "${name}"`)
  const text = textsOf(kind, value)?.[0]
  if (text === undefined) throw new Error(`the value of "${name}" is not of its kind`)
  if (type !== 'rest') return [encodeSegment(text)]
  return text ? text.split('/').map(encodeSegment) : []
}

/** The encoded path for some parameters. Throws if one is missing or of the wrong kind. */
export function fillPattern(pattern: Pattern, params: Values): string {
  return `/${pattern.flatMap((segment) => fillSegment(segment, params)).join('/')}`
}
