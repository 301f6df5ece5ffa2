import { formatToParts, type Formatters, IntlMessageFormat } from 'intl-messageformat'
import { check } from '../core/check.js'
import { handleError } from '../core/errors.js'
import { aText } from '../core/kinds.js'
import { inject } from '../core/reactive/context.js'
import { type Reactive, read, type Readable, readableOf } from '../core/reactive/readable.js'
import { untracked } from '../core/reactive/tracking.js'
import { cached } from './cache.js'
import { dateText } from './dates.js'
import { numberFormat, pluralRulesOf } from './intl.js'
import { canonicalLocale, localeKey } from './locale.js'

type MessageValue = string | number | bigint | boolean | Date | null | undefined

/** The values of a message by name. Each may be a store; `undefined` counts as missing. */
export type MessageValues = Readonly<Record<string, Reactive<MessageValue>>>

/** An ICU message and the locale that it is written in. */
export interface Wording {
  source: string
  language: string
}

type Syntax = ReturnType<IntlMessageFormat['getAst']>

const parsed = /* @__PURE__ */ new Map<string, Syntax>()
const PARSED_CAPACITY = 5000

/** Plural rules belong to the message's language; numbers and dates to the user's locale. */
function formattersFor(language: string, locale: string): Formatters {
  return {
    getPluralRules: (_, options) => pluralRulesOf(language, options),
    getNumberFormat: (_, options) => numberFormat(locale, options as Intl.NumberFormatOptions),
    // The library calls only `format`, which here takes ISO text as well.
    getDateTimeFormat: (_, options) =>
      ({ format: (value: Date) => dateText(value, locale, options) }) as Intl.DateTimeFormat,
  }
}

function fill(
  { source, language }: Wording,
  locale: string,
  values: Record<string, MessageValue>,
): string {
  const parse = (): Syntax =>
    new IntlMessageFormat(source, language, undefined, { ignoreTag: true }).getAst()
  const syntax = cached(parsed, `${language} ${source}`, parse, PARSED_CAPACITY)
  const formatters = formattersFor(language, locale)
  const { formats } = IntlMessageFormat
  return formatToParts<string>(syntax, locale, formatters, formats, values, undefined, source)
    .map(({ value }) => value)
    .join('')
}

function readValues(values: MessageValues): Record<string, MessageValue> {
  // With no prototype, a message that asks for {constructor} finds it missing.
  const present = Object.create(null) as Record<string, MessageValue>
  for (const [name, source] of Object.entries(values)) {
    const value = read(source)
    if (value !== undefined) present[name] = value
  }
  return present
}

/**
 * The text of the first of `wordings` that can be filled in, or else `name`. Each fault is
 * reported once, and not again with every change of a value.
 */
export function messageText(
  name: string,
  wordings: (locale: string) => readonly Wording[],
  values: MessageValues,
): Readable<string> {
  const scoped = inject(localeKey)
  const reported = new Set<string>()

  function report(locale: string, reason: string, cause?: unknown): void {
    if (reported.has(locale)) return
    reported.add(locale)
    const error = new Error(`The message "${name}" in "${locale}" ${reason}`, { cause })
    untracked(() => handleError(error))
  }

  return readableOf(() => {
    const locale = scoped.current
    const present = readValues(values)
    const candidates = wordings(locale)
    if (candidates.length === 0) report(locale, 'is in no bundle.')
    for (const wording of candidates) {
      try {
        return fill(wording, locale, present)
      } catch (cause) {
        const problem = cause instanceof SyntaxError ? 'is malformed' : 'cannot be filled in'
        report(wording.language, `${problem}: ${(cause as Error).message}`, cause)
      }
    }
    return name
  })
}

/** The options of `formatMessage`. */
export interface FormatMessageOptions {
  /** The language that the message is written in, for its plural rules. By default the scope's. */
  language?: string
}

/** One ICU message, outside any bundle, as text that follows its values and the scope's locale. */
export function formatMessage(
  source: string,
  values: MessageValues = {},
  { language }: FormatMessageOptions = {},
): Readable<string> {
  check('formatMessage', 'message', source, aText)
  const written = language === undefined ? undefined : canonicalLocale(language)
  return messageText(source, (locale) => [{ source, language: written ?? locale }], values)
}
