import { checkTheme } from '../../theme/check-theme.js'
import { defaultTheme } from '../../theme/default-theme.js'
import { extendTheme } from '../../theme/extend-theme.js'
import { isTokenName } from '../../theme/scales.js'
import type { ScaleName, Theme } from '../../theme/theme.js'
import { shown } from '../check-option.js'
import { attempt, type TokenProblem, Unreadable } from './problem.js'
import { readFiles } from './read-design-tokens.js'
import type { ReadToken } from './resolve.js'
import { type Json, parseSources, type TokenSource } from './sources.js'
import { type ExactValue, setAt, themeValues, typeAt } from './theme-format.js'
import { themeNotes } from './theme-notes.js'
import { readerOf, toCss } from './token-value.js'

/** For paths of a theme, the paths of the tokens that fill them. `.*` on both maps a group. */
export type TokenMap = { [path in `${ScaleName | 'breakpoints'}.${string}`]?: string }

/** The options of `fromDesignTokens`. */
export interface FromDesignTokensOptions<Base extends Theme = Theme, Mapping = TokenMap> {
  /** Gives all that the files do not. Default: the default theme. */
  base?: Base
  /** Such as `{ 'colors.primary.main': 'brand.violet', 'colors.grey.*': 'palette.slate.*' }`. */
  map?: Mapping & Record<Exclude<keyof Mapping, keyof TokenMap>, never>
  /** Hears of each token that the theme should take and cannot. Without it, they are an error. */
  onProblem?: (problem: TokenProblem) => void
}

type Nested<Path> = Path extends `${infer Head}.${infer Rest}`
  ? Record<Head, Nested<Rest>>
  : Record<Path & string, string>

/** The tokens that a map names one by one, as one type. */
type Mapped<Mapping> = {
  [Path in keyof Mapping]: (added: Path extends `${string}*` ? unknown : Nested<Path>) => void
}[keyof Mapping] extends (added: infer All) => void
  ? All
  : unknown

/** Pairs of a path in the theme and the path of its token. */
function mappedPaths(map: TokenMap, paths: string[]): [string, string][] {
  return Object.entries(map).flatMap(([to, from]): [string, string][] => {
    if (!typeAt(to)) throw new TypeError(`map: "${to}" is not a theme's path, such as colors.font.`)
    if (typeof from !== 'string' || to.endsWith('.*') !== from.endsWith('.*')) {
      throw new TypeError(
        `map: ${to} cannot take ${shown(from)}. Groups end in ".*" on both sides.`,
      )
    }
    if (!to.endsWith('.*')) return [[to, from]]
    const group = from.slice(0, -1)
    const members = paths.filter((path) => path.startsWith(group))
    if (members.length === 0) return [[to, from]]
    return members.map((path) => [to.slice(0, -1) + path.slice(group.length), path])
  })
}

/** A theme has no group with a value of its own, so a root is its scheme's `main`. */
function placeOf(path: string): string {
  return path.replace(/\.\$root$/, '.main')
}

/** Gives up on a path that a theme with these values cannot have. */
function checkPlace(path: string, values: Map<string, unknown>, groups: Set<string>): void {
  const names = path.split('.')
  if (!isTokenName(names.slice(1).join('.')) || names.includes('__proto__')) {
    throw new Unreadable(`${path} cannot be a token's name in a theme; give it another with map`)
  }
  if (groups.has(path)) throw new Unreadable(`${path} is a group in the theme; map it to one token`)
  if (names[0] === 'breakpoints' && !values.has(path)) {
    throw new Unreadable('a theme has only the breakpoints sm, md, lg and xl')
  }
  const holder = groupsAround(path).find((group) => values.has(group))
  if (holder) throw new Unreadable(`${holder} is one value in the theme, not a group`)
}

function groupsAround(path: string): string[] {
  return [...path.matchAll(/\./g)].map(({ index }) => path.slice(0, index))
}

/** The exported value, as long as nobody has edited its token. */
function unedited(exact: ExactValue | undefined, token?: ReadToken): string | number | undefined {
  const reading = token && (token.alias ? `{${token.alias}}` : String(token.css))
  return exact?.written === reading ? exact?.value : undefined
}

/**
 * Makes a theme from design-token files. It takes the tokens that `map` names, and those whose
 * paths are the base theme's, such as `colors.primary.main`. Without a map it also takes new
 * tokens under the name of a scale.
 */
export function fromDesignTokens<Base extends Theme = Theme, Mapping extends TokenMap = object>(
  sources: readonly TokenSource[],
  options: FromDesignTokensOptions<Base, Mapping> = {},
): Base & Mapped<Mapping> {
  const { base = defaultTheme, map, onProblem } = options
  checkTheme('fromDesignTokens', base)
  const files = parseSources('fromDesignTokens', sources)
  const { tokens, problems: unread } = readFiles(files)
  const notes = themeNotes(files)
  const exact = new Map(notes.flatMap((note) => Object.entries(note.exact ?? {})))
  const causes = new Map(unread.map(({ path, message }) => [path, message]))
  const paths = [...new Set([...tokens.keys(), ...causes.keys()])]
  const unwritten = [...exact].filter(([, { written }]) => !written).map(([path]) => path)

  const values = themeValues(base)
  const groups = new Set([...values.keys()].flatMap(groupsAround))
  const own = [...paths, ...unwritten].filter((path) =>
    map ? values.has(placeOf(path)) : typeAt(path),
  )
  const wanted = [...own.map((path) => [path, path] as const), ...mappedPaths(map ?? {}, paths)]
  if (wanted.length === 0 && !onProblem) {
    throw new Error('No token has a path of the theme, such as colors.font. Name some in map.')
  }

  function valueFor(to: string, from: string): string | number {
    const token = tokens.get(from)
    const exported = causes.has(from) ? undefined : unedited(exact.get(from), token)
    if (exported !== undefined) return exported
    if (!token) throw new Unreadable(causes.get(from) ?? 'is not a token of the files')
    return toCss(readerOf(typeAt(to)), token.css)
  }

  const extension: Json = {}
  const problems: TokenProblem[] = []
  for (const [to, from] of new Map(wanted.map(([to, from]) => [placeOf(to), from]))) {
    attempt(from, problems, () => {
      const value = valueFor(to, from)
      checkPlace(to, values, groups)
      setAt(extension, to, value)
      values.set(to, value)
      for (const group of groupsAround(to)) groups.add(group)
    })
  }
  if (onProblem) problems.forEach((problem) => onProblem(problem))
  else if (problems.length > 0) throw problemsError(problems)

  let theme: Theme = extendTheme(base, extension as object)
  for (const { name, colorScheme, styles, components } of notes) {
    theme = extendTheme(theme, { name, colorScheme, styles, components } as object)
  }
  return theme as Base & Mapped<Mapping>
}

function problemsError(problems: TokenProblem[]): Error {
  const lines = problems.slice(0, 10).map(({ path, message }) => `\n  ${path}: ${message}`)
  const more = problems.length > 10 ? `\n  and ${problems.length - 10} more` : ''
  return new Error(`The theme cannot take these tokens:${lines.join('')}${more}`)
}
