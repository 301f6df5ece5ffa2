import unitless from '@emotion/unitless'
import { check } from '../core/check.js'
import { aText } from '../core/kinds.js'
import { isTokenName, scaleNames, SCALES, tokenVariable } from '../theme/scales.js'
import type { Raw, TokenPath } from '../theme/style.js'
import type { ScaleName } from '../theme/theme.js'

const CSS_WIDE_KEYWORDS = /^(inherit|initial|unset|revert|revert-layer)$/

/** The scales of shorthands whose words are each a token, as in `padding: 'small large'`. */
const LISTED_SCALES: readonly ScaleName[] = ['spacing', 'positions', 'gaps']

const scaleByProperty = new Map<string, ScaleName | undefined>()

function scaleOf(property: string): ScaleName | undefined {
  if (!scaleByProperty.has(property)) {
    const takes = (scale: ScaleName): boolean => SCALES[scale].takenBy.test(property)
    scaleByProperty.set(property, property.startsWith('--') ? undefined : scaleNames().find(takes))
  }
  return scaleByProperty.get(property)
}

/**
 * A word becomes its token's variable, with the word itself to fall back on. The browser then lets
 * a token win over a keyword, in whichever theme is nearest, and no style needs to know a theme.
 */
function resolveWord(scale: ScaleName, word: string): string {
  const negated = word.startsWith('-') && LISTED_SCALES.includes(scale)
  const name = negated ? word.slice(1) : word
  if (!isTokenName(name) || CSS_WIDE_KEYWORDS.test(name)) return word
  const variable = tokenVariable(`${scale}.${name}`)
  const value = name.includes('.') ? `var(${variable})` : `var(${variable},${name})`
  return negated ? `calc(${value} * -1)` : value
}

/** The CSS text of a value in a style: tokens become variables, and plain numbers pixels. */
export function resolveValue(property: string, value: string | number): string {
  if (typeof value === 'number') {
    const bare = value === 0 || unitless[property] || property.startsWith('--')
    if (bare) return String(value)
    return scaleOf(property) === 'durations' ? `${value}ms` : `${value}px`
  }
  const scale = scaleOf(property)
  if (!scale) return value
  if (!LISTED_SCALES.includes(scale) || !/^[\w.-][\w.% -]*$/.test(value)) {
    return resolveWord(scale, value)
  }
  return value.replace(/\S+/g, (word) => resolveWord(scale, word))
}

/** Points `scheme.*` colours at a colour scheme. */
export function applyScheme(text: string, scheme: string): string {
  return text.replaceAll('--tinct-colors-scheme-', `--tinct-colors-${scheme}-`)
}

/** The CSS name of a property: `WebkitLineClamp` is `-webkit-line-clamp`. */
export function cssName(property: string): string {
  if (property.startsWith('--')) return property
  return property.replace(/[A-Z]|^ms/g, '-$&').toLowerCase()
}

/** CSS to take as it is: `raw('none')` is the keyword, even where the scale has such a token. */
export function raw(text: string): Raw {
  check('raw', 'text', text, aText)
  return ` ${text}` as Raw // No token's name starts with a space.
}

/** A token as CSS, for use inside a longer value: `calc(${token('spacing.small')} * 3)`. */
export function token(path: TokenPath): `var(${string})` {
  check('token', 'path', path, aText)
  return `var(${tokenVariable(path)})`
}
