import { check } from '../core/check.js'
import { aText, reactive } from '../core/kinds.js'
import { inject } from '../core/reactive/context.js'
import { type Reactive, read, type Readable, readableOf } from '../core/reactive/readable.js'
import { dateText } from './dates.js'
import { numberFormat } from './intl.js'
import { localeKey } from './locale.js'

type Optional<T> = Reactive<T | null | undefined>

function formatted<T>(
  value: Optional<T>,
  format: (value: T, locale: string) => string,
): Readable<string> {
  const locale = inject(localeKey)
  return readableOf(() => {
    const present = read(value)
    return present === null || present === undefined ? '' : format(present, locale.current)
  })
}

/** A number as text in the scope's locale. `null` and `undefined` give no text. */
export function formatNumber(
  value: Optional<number | bigint>,
  options?: Reactive<Intl.NumberFormatOptions>,
): Readable<string> {
  return formatted<number | bigint>(value, (number, locale) =>
    numberFormat(locale, read(options)).format(number),
  )
}

/** An amount of a currency, such as `'EUR'`, as text in the scope's locale. */
export function formatCurrency(
  value: Optional<number | bigint>,
  currency: Reactive<string>,
  options?: Reactive<Intl.NumberFormatOptions>,
): Readable<string> {
  check('formatCurrency', 'currency', currency, reactive(aText))
  return formatNumber(value, () => ({
    ...read(options),
    style: 'currency',
    currency: read(currency),
  }))
}

/** A fraction as a percentage in the scope's locale: 0.25 is "25%". */
export function formatPercent(
  value: Optional<number>,
  options?: Reactive<Intl.NumberFormatOptions>,
): Readable<string> {
  return formatNumber(value, () => ({ ...read(options), style: 'percent' }))
}

/**
 * An ISO date or a `Date` as text in the scope's locale. `'2024-03-01'` is that day in every time
 * zone; a `Date`, or ISO text with an offset, is a moment and shows in the user's zone.
 */
export function formatDate(
  value: Optional<string | Date>,
  options?: Reactive<Intl.DateTimeFormatOptions>,
): Readable<string> {
  return formatted<string | Date>(value, (date, locale) =>
    date === '' ? '' : dateText(date, locale, read(options)),
  )
}
