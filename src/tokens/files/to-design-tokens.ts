import { checkTheme } from '../../theme/check-theme.js'
import { isPlainObject, tokenVariable } from '../../theme/scales.js'
import type { Theme } from '../../theme/theme.js'
import { colorReader } from '../color/theme-colors.js'
import { attempt } from './problem.js'
import type { Json } from './sources.js'
import { standardToken } from './standard-token.js'
import {
  EXTENSION,
  EXTENSION_VERSION,
  setAt,
  type ThemeNotes,
  themeValues,
  typeAt,
} from './theme-format.js'
import { readerOf, toCss } from './token-value.js'

/** A copy of a theme's styles. Throws for what JSON would drop without a word. */
function plainData<T>(theme: Theme, path: string, value: T): T {
  const copy = ([key, inner]: [string, unknown]): [string, unknown] => [
    key,
    plainData(theme, `${path}.${key}`, inner),
  ]
  if (Array.isArray(value)) return Object.entries(value).map((entry) => copy(entry)[1]) as T
  if (isPlainObject(value)) return Object.fromEntries(Object.entries(value).map(copy)) as T
  if (typeof value !== 'function' && !(value instanceof Object)) return value
  throw new TypeError(`Theme "${theme.name}": ${path} is a live value, which a file cannot hold.`)
}

/**
 * A theme as a design-token file of the format 2025.10, ready for `JSON.stringify`.
 * `fromDesignTokens` reads it back to an equal theme, styles and component overrides included.
 */
export function toDesignTokens(theme: Theme): Record<string, unknown> {
  checkTheme('toDesignTokens', theme)
  const values = themeValues(theme)
  const pathsByUse = new Map(
    [...values.keys()].map((path) => [`var(${tokenVariable(path)})`, path]),
  )
  const readColor = colorReader(theme)

  /** A token, and what it reads as. One that only follows another becomes its alias. */
  function tokenFor(path: string): { token: object; written: string | number } | undefined {
    const text = String(values.get(path))
    const followed = pathsByUse.get(text)
    if (followed) {
      const [target, alias] = [tokenFor(followed), `{${followed}}`]
      return target && { token: { ...target.token, $value: alias }, written: alias }
    }
    const token = standardToken(typeAt(path)!, text, readColor)
    const written = token && attempt(path, [], () => toCss(readerOf(token.$type), token.$value))
    return token && written !== undefined ? { token, written } : undefined
  }

  const file: Json = { $schema: 'https://www.designtokens.org/schemas/2025.10/format.json' }
  const exact: ThemeNotes['exact'] = {}
  for (const [path, value] of values) {
    const found = tokenFor(path)
    if (found) setAt(file, path, found.token)
    if (!found) exact[path] = { value }
    else if (found.written !== value) exact[path] = { value, written: String(found.written) }
  }
  const notes: ThemeNotes = {
    version: EXTENSION_VERSION,
    name: theme.name,
    colorScheme: theme.colorScheme,
    styles: plainData(theme, 'styles', theme.styles),
    components: plainData(theme, 'components', theme.components),
    exact,
  }
  return { ...file, $extensions: { [EXTENSION]: notes } }
}
