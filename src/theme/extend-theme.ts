import { checkTheme } from './check-theme.js'
import { isPlainObject } from './scales.js'
import type { Style } from './style.js'
import type { RecipeOverride, ScaleName, Scales, Theme } from './theme.js'

interface TokenGroup {
  [name: string]: string | number | TokenGroup | undefined
}

/** Some of a group's tokens, and any new ones. */
type GroupExtension<Group> = TokenGroup & {
  [Key in keyof Group]?: Group[Key] extends object ? GroupExtension<Group[Key]> : Group[Key]
}

/** What `extendTheme` lays over a theme. */
export type ThemeExtension = { [Scale in ScaleName]?: GroupExtension<Scales[Scale]> } & {
  /** Shows in `data-tinct-theme` and in errors. Default: the base's. */
  name?: string
  /** Set it to `dark` for a theme with a dark background. Default: the base's. */
  colorScheme?: Theme['colorScheme']
  /** Moves the widths at which responsive values change. It cannot add any. */
  breakpoints?: Partial<Theme['breakpoints']>
  /** Named styles for an app to reuse, merged with the base's. */
  styles?: object
  /** A `RecipeOverride` for each component to change, by its name. */
  components?: object
}

type Merged<Base, Extra> = {
  [Key in keyof Base | keyof Extra]: Key extends keyof Extra
    ? Key extends keyof Base
      ? [Base[Key], Extra[Key]] extends [object, object]
        ? Merged<Base[Key], Extra[Key]>
        : Extra[Key]
      : Extra[Key]
    : Base[Key & keyof Base]
}

/** Tokens keep their names and forget their values, so that a further theme can change them. */
type Widened<Group> = {
  -readonly [Key in keyof Group]: Group[Key] extends object
    ? Widened<Group[Key]>
    : Group[Key] extends string
      ? string
      : string | number
}

/** The type of `Base` with the tokens, styles and component options that `Extension` adds. */
export type ExtendedTheme<Base extends Theme, Extension> = {
  [Key in keyof Theme]: Key extends keyof Extension
    ? Key extends ScaleName
      ? Base[Key] & Widened<Extension[Key]>
      : Key extends 'styles' | 'components'
        ? Merged<Base[Key], Extension[Key]>
        : Theme[Key]
    : Base[Key]
}

/** Checks the extension's styles against its own tokens. `Register` would make it circular. */
type OwnStyles<Base extends Theme, Extension> =
  ExtendedTheme<Base, Omit<Extension, 'styles' | 'components'>> extends infer T extends Theme
    ? { styles?: Record<string, Style<T>>; components?: Record<string, RecipeOverride<Style<T>>> }
    : never

/**
 * The path of all that any theme has defined. A variant that only some themes know is no mistake under
 * the others, whereas one that no theme knows is.
 */
export const definedNames = new Set<string>()

function merge(base: unknown, extra: unknown, path = ''): unknown {
  if (extra === undefined) return base
  if (!isPlainObject(extra)) return extra
  const merged = isPlainObject(base) ? { ...base } : {}
  for (const [key, value] of Object.entries(extra)) {
    if (key === '__proto__') throw new Error('A theme cannot have a key named __proto__.')
    if (value === undefined) continue
    definedNames.add(`${path}.${key}`)
    merged[key] = merge(merged[key], value, `${path}.${key}`)
  }
  return merged
}

/**
 * Makes a theme from another, merging deeply. New tokens, styles and variants become part of its
 * type. Throws an error that names the token if the result is broken.
 */
export function extendTheme<Base extends Theme, const Extension extends ThemeExtension>(
  base: Base,
  extension: Extension &
    NoInfer<OwnStyles<Base, Extension> & Record<Exclude<keyof Extension, keyof Theme>, never>>,
): ExtendedTheme<Base, Extension> {
  checkTheme('extendTheme', base)
  if (!isPlainObject(extension)) {
    throw new TypeError('extendTheme needs an object of changes as its second argument.')
  }
  const theme = merge(base, extension) as Theme
  checkTheme('extendTheme', theme)
  return theme as ExtendedTheme<Base, Extension>
}
