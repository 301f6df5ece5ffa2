import { check } from '../core/check.js'
import { aText, reactive } from '../core/kinds.js'
import { inject } from '../core/reactive/context.js'
import { type Reactive, read } from '../core/reactive/readable.js'
import type { Lens } from '../core/store/lens.js'
import { dateText } from './dates.js'
import { FRACTION_DIGITS, numberFormat } from './intl.js'
import { kitText } from './kit-texts.js'
import { unreadableDate, unreadableNumber } from './lens-texts.js'
import { localeKey } from './locale.js'
import { numericDate, parseDate } from './parse-date.js'
import { parseNumber } from './parse-number.js'

/** What every lens between a value and its text in a locale takes. */
export interface TextLensOptions<Optional extends boolean = boolean> {
  /**
   * Whether empty text is stored as `null`, and not refused.
   * @default false
   */
  optional?: Optional
  /** The message for text that cannot be read. By default it gives an example in the locale. */
  message?: Reactive<string>
}

/** The options of a number lens: its own, and those of `Intl.NumberFormat` that can be read back. */
export interface NumberLensOptions<Optional extends boolean = boolean>
  extends
    TextLensOptions<Optional>,
    Omit<Intl.NumberFormatOptions, 'notation' | 'compactDisplay'> {}

/** A lens from a value, which is nullable if it is optional, to its text. */
export type TextLens<T, Optional extends boolean> = Lens<
  Optional extends true ? T | null : T,
  string
>

interface Spelling<T> {
  format(value: T, locale: string): string
  parse(text: string, locale: string): T | undefined
  /** The message for text that `parse` refuses. */
  refusal(locale: string): string
}

function textLens<T, Optional extends boolean>(
  spelling: Spelling<T>,
  { optional, message }: TextLensOptions<Optional>,
): TextLens<T, Optional> {
  const locale = inject(localeKey)
  const lens: Lens<T | null | undefined, string> = {
    get: (value) =>
      value === null || value === undefined ? '' : spelling.format(value, locale.current),
    set(_, text) {
      if (optional && !text.trim()) return null
      const value = spelling.parse(text, locale.current)
      if (value === undefined) throw new Error(read(message) ?? spelling.refusal(locale.current))
      return value
    },
  }
  return lens as TextLens<T, Optional>
}

function numberLensOf<Optional extends boolean>(
  { optional, message, ...given }: NumberLensOptions<Optional>,
  style: () => Intl.NumberFormatOptions,
): TextLens<number, Optional> {
  const refusal = kitText('unreadableNumber', unreadableNumber)
  const maximumFractionDigits = Math.max(FRACTION_DIGITS, given.minimumFractionDigits ?? 0)
  const options = (): Intl.NumberFormatOptions => ({ maximumFractionDigits, ...given, ...style() })
  const format = (value: number, locale: string): string =>
    numberFormat(locale, options()).format(value)

  function parse(text: string, locale: string): number | undefined {
    const value = parseNumber(text, locale, options())
    return Number.isNaN(value) ? undefined : value
  }

  function example(locale: string): string {
    return format(options().style === 'percent' ? 0.125 : 1234.5, locale)
  }

  return textLens(
    { format, parse, refusal: (locale) => refusal()(example(locale)) },
    { optional, message },
  )
}

/** A lens between a number and its text in the scope's locale, for `store.map`. */
export function numberLens<Optional extends boolean = false>(
  options: NumberLensOptions<Optional> = {},
): TextLens<number, NoInfer<Optional>> {
  return numberLensOf(options, () => ({}))
}

/** A lens between an amount and its text. The user may leave the currency's sign out. */
export function currencyLens<Optional extends boolean = false>(
  currency: Reactive<string>,
  options: NumberLensOptions<Optional> = {},
): TextLens<number, NoInfer<Optional>> {
  check('currencyLens', 'currency', currency, reactive(aText))
  return numberLensOf(options, () => ({ style: 'currency', currency: read(currency) }))
}

/** A lens between a fraction and its percentage: both "25%" and "25" are stored as 0.25. */
export function percentLens<Optional extends boolean = false>(
  options: NumberLensOptions<Optional> = {},
): TextLens<number, NoInfer<Optional>> {
  return numberLensOf(options, () => ({ style: 'percent' }))
}

/** An ISO day in the locale's figures, as `parseDate` reads it back. */
export function editableDate(day: string, locale: string): string {
  if (!day) return ''
  const text = dateText(day, locale, numericDate(locale))
  // A field must not show what it would misread, such as the Kyrgyz year-day-month with dashes.
  return parseDate(text, locale) === day ? text : day
}

/** A lens between an ISO day such as `'2024-03-01'` and its figures in the scope's locale. */
export function dateLens<Optional extends boolean = false>(
  options: TextLensOptions<Optional> = {},
): TextLens<string, NoInfer<Optional>> {
  const text = kitText('unreadableDate', unreadableDate)
  const refusal = (locale: string): string => text()(editableDate('2024-12-31', locale))
  return textLens({ format: editableDate, parse: parseDate, refusal }, options)
}
