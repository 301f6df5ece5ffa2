import { handleError } from '../core/errors.js'
import { isReactive, type Reactive } from '../core/reactive/readable.js'
import { type Condition, CONDITIONS } from '../theme/conditions.js'
import { isContained } from '../theme/css-text.js'
import { BREAKPOINTS } from '../theme/scales.js'
import { cssName, resolveValue } from './values.js'

/** A value of a style that changes while the page runs. */
export type LiveValue = Reactive<string | number | null | undefined>

/** Gives the CSS that stands in for a live value. */
export type LiveSlot = (property: string) => string

interface Declaration {
  readonly name: string
  /** The value that starts at each breakpoint, smallest first. */
  readonly values: readonly (string | undefined)[]
}

/** For styles that belong to no element, which a live value needs. */
export function refuseLiveValue(property: string): never {
  throw new Error(`"${property}" has a live value, which only an element's css prop can follow.`)
}

/** Whether a style's entry is left out, as `undefined` or the `false` of a condition is. */
export function isAbsent(value: unknown): value is undefined | null | false | '' {
  return value === undefined || value === null || value === false || value === ''
}

function valueText(property: string, value: unknown, slot: LiveSlot): string | undefined {
  if (isAbsent(value)) return undefined
  if (isReactive(value)) return slot(property)
  if (typeof value === 'string' || typeof value === 'number') {
    const text = resolveValue(property, value)
    if (isContained(text)) return text
  }
  // The value may be a user's text, which must cost one declaration and not the whole view.
  handleError(new Error(`Left out "${property}": ${JSON.stringify(value)} is not one CSS value.`))
  return undefined
}

function declarationOf(property: string, value: unknown, slot: LiveSlot): Declaration {
  if (!/^[\w-]+$/.test(property)) {
    throw new Error(`"${property}" is not a CSS property. A nested selector needs an "&".`)
  }
  const name = cssName(property)
  if (typeof value !== 'object' || isReactive(value)) {
    return { name, values: [valueText(property, value, slot)] }
  }
  const values: (string | undefined)[] = []
  for (const [size, inner] of Object.entries(value as object)) {
    const index = (BREAKPOINTS as readonly string[]).indexOf(size)
    if (index < 0) {
      throw new Error(`"${property}" has "${size}", which is none of ${BREAKPOINTS.join(', ')}.`)
    }
    values[index] = valueText(property, inner, slot)
  }
  return { name, values }
}

/**
 * A breakpoint's block repeats all that follows its first change, so that a later declaration
 * wins at every width, be it of the same property or of a shorthand.
 */
function declarationsText(declarations: readonly Declaration[]): string {
  const blocks = BREAKPOINTS.map((size, index) => {
    const first = declarations.findIndex(({ values }) => values[index] !== undefined)
    if (first < 0) return ''
    const lines = declarations.slice(first).map(({ name, values }) => {
      const value = values.slice(0, index + 1).findLast((text) => text !== undefined)
      return value === undefined ? '' : `${name}:${value};`
    })
    return index === 0 ? lines.join('') : `@container style(--tinct-${size}: 1){${lines.join('')}}`
  })
  return blocks.join('')
}

/** Wraps `body` in a selector or an at-rule. */
export function block(prelude: string, body: string): string {
  if (!isContained(prelude)) throw new Error(`"${prelude}" is not a selector or an at-rule.`)
  return `${prelude}{${body}}`
}

/** The text of styles by selector, such as the frames of an animation. */
export function serializeEach(styles: object, slot: LiveSlot): string {
  return Object.entries(styles)
    .filter(([, style]) => !isAbsent(style))
    .map(([selector, style]) => block(selector, serialize([style as object], slot)))
    .join('')
}

/** Emotion puts the class before a leading colon, even where the selector has its own `&`. */
function withSubject(selector: string): string {
  return selector.replace(/".*?"|'.*?'|(^|,)\s*(?=:.*&)/g, (match, start?: string) =>
    start === undefined ? match : `${start}*`,
  )
}

function nestedText(key: string, style: object, slot: LiveSlot): string {
  if (key.startsWith('@keyframes')) return block(key, serializeEach(style, slot))
  const preludes: readonly string[] | undefined = key.startsWith('_')
    ? CONDITIONS[key as Condition]
    : [withSubject(key)]
  if (!preludes) throw new Error(`"${key}" is none of ${Object.keys(CONDITIONS).join(', ')}.`)
  return preludes.reduceRight((body, prelude) => block(prelude, body), serialize([style], slot))
}

/** The nested CSS of styles laid over each other: all their declarations, then all their blocks. */
export function serialize(styles: readonly object[], slot: LiveSlot): string {
  const declarations: Declaration[] = []
  let blocks = ''
  for (const style of styles) {
    for (const [key, value] of Object.entries(style) as [string, unknown][]) {
      if (isAbsent(value)) continue
      if (/^[_@]|&/.test(key)) blocks += nestedText(key, value, slot)
      else declarations.push(declarationOf(key, value, slot))
    }
  }
  return declarationsText(declarations) + blocks
}
