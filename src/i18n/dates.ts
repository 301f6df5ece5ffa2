import { dateFormat } from './intl.js'

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d[\d:.]*)(Z|[+-]\d\d:\d\d)?)?$/

/** The milliseconds of a day in UTC. */
export const DAY = 86_400_000

/** The ISO text of the day that a moment lies in, in UTC. */
export function isoDay(time: number): string {
  return new Date(time).toISOString().slice(0, 10)
}

/** Whether the calendar has a day such as `2024-02-29`. `Date` would roll a bad one over. */
export function isRealDay(day: string): boolean {
  const time = Date.parse(`${day}T00:00Z`)
  return !Number.isNaN(time) && isoDay(time) === day
}

/**
 * Formats a date. ISO text without an offset, such as `2024-03-01`, is what a calendar or a clock
 * on the wall shows, and so reads the same in every time zone.
 */
export function dateText(
  value: string | number | Date,
  locale: string,
  options?: Intl.DateTimeFormatOptions,
): string {
  if (typeof value !== 'string') {
    if (Number.isNaN(Number(value))) throw new RangeError('An invalid Date cannot be formatted.')
    return dateFormat(locale, options).format(value)
  }
  const [, day = '', clock = '00:00', offset] = ISO_DATE.exec(value) ?? []
  const time = Date.parse(`${day}T${clock}${offset ?? 'Z'}`)
  if (!isRealDay(day) || Number.isNaN(time)) {
    throw new RangeError(`"${value}" is not an ISO date such as "2024-03-01".`)
  }
  return dateFormat(locale, offset ? options : { ...options, timeZone: 'UTC' }).format(time)
}
