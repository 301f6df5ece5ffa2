import { countWhile } from '../core/bisect.js'
import { DAY, isoDay, isRealDay } from './dates.js'
import { dateFormat } from './intl.js'
import { plainText } from './plain-text.js'

type Fields = Record<'year' | 'month' | 'day', number>

/** The calendars in which a year, a month and a day in figures name one date. */
const NUMERIC_CALENDAR = /^(gregory|buddhist|persian|islamic)/

/** The options that write a date in figures, as `parseDate` reads it. */
export function numericDate(locale: string): Intl.DateTimeFormatOptions {
  const own = dateFormat(locale).resolvedOptions().calendar
  const calendar = NUMERIC_CALENDAR.test(own) ? own : 'gregory'
  return { year: 'numeric', month: 'numeric', day: 'numeric', calendar, timeZone: 'UTC' }
}

function isField({ type }: Intl.DateTimeFormatPart): boolean {
  return type === 'year' || type === 'month' || type === 'day'
}

function gregorianDay({ year, month, day }: Fields): string | undefined {
  const pad = (field: number, length: number): string => String(field).padStart(length, '0')
  const iso = `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`
  return isRealDay(iso) ? iso : undefined
}

/** Finds a day of another calendar by bisection, since `Intl` converts in one direction only. */
function searchDay(wanted: Fields, locale: string): string | undefined {
  const format = dateFormat(locale, { ...numericDate(locale), numberingSystem: 'latn' })
  const first = Date.UTC(1000, 0, 1)
  const count = (Date.UTC(10_000, 0, 1) - first) / DAY

  /** Negative for a day before the wanted one, and 0 for that. */
  function compare(index: number): number {
    const parts = format.formatToParts(first + index * DAY)
    const beyond = (field: keyof Fields): number =>
      Number(parts.find(({ type }) => type === field)?.value) - wanted[field]
    return beyond('year') || beyond('month') || beyond('day')
  }

  const found = countWhile(count, (index) => compare(index) < 0)
  return found < count && compare(found) === 0 ? isoDay(first + found * DAY) : undefined
}

/**
 * The ISO day that `text` spells, as ISO or in the locale's figures, order and calendar. It is
 * `undefined` for a day that does not exist, and for a year of two digits, which could be any.
 */
export function parseDate(text: string, locale: string): string | undefined {
  const plain = plainText(text, locale)
  const iso = /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(plain)
  if (iso) return gregorianDay({ year: Number(iso[1]), month: Number(iso[2]), day: Number(iso[3]) })

  const options = numericDate(locale)
  const parts = dateFormat(locale, options).formatToParts(0)
  const bare = parts
    .filter((part) => !isField(part) && /\p{L}/u.test(part.value))
    .reduce((rest, { value }) => rest.replace(plainText(value, locale), ' '), plain)
    .trim()
  const figures = /^(\d+)[-./ 年년]+(\d+)[-./ 月월]+(\d+)[.日일]?$/.exec(bare)?.slice(1)
  if (!figures) return undefined

  const order = parts.filter(isField).map(({ type }) => type)
  const figure = (field: keyof Fields): string => figures[order.indexOf(field)] ?? ''
  const [year, month, day] = [figure('year'), figure('month'), figure('day')]
  if (year.length !== 4 || month.length > 2 || day.length > 2) return undefined
  const fields = { year: Number(year), month: Number(month), day: Number(day) }
  return options.calendar === 'gregory' ? gregorianDay(fields) : searchDay(fields, locale)
}
