import { parseTime, Time } from '@internationalized/date'
import { dateFormat } from '../../i18n/intl.js'
import { plainText } from '../../i18n/plain-text.js'
import type { Notation } from '../entry/typed-value.js'

/** The seconds in an hour. */
export const HOUR = 3600

const ISO_TIME = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?$/

/** "9", "930", "9:30", "9.30.15", "9h30" or "9時30分", once its spaces have gone. */
const FIGURES = /^(\d\d?)(?:[:.h時时点시]|[:.h時时点시]?(\d\d)(?:[:.分분]?(\d\d))?[分분秒초]?)?$/

/** The seconds since midnight of an ISO time. Anything else throws an error that names `what`. */
export function secondsOfTime(time: unknown, what: string): number {
  if (typeof time !== 'string' || !ISO_TIME.test(time)) {
    const got = time instanceof Date ? 'a Date' : JSON.stringify(time)
    throw new TypeError(`timeField needs a time such as "14:30" as ${what}, but got ${got}.`)
  }
  const { hour, minute, second } = parseTime(time)
  return hour * HOUR + minute * 60 + second
}

/** The ISO text of a time. Seconds that are not 0 are never left out. */
export function isoTime(seconds: number, withSeconds: boolean): string {
  const text = new Time().add({ seconds }).toString()
  return withSeconds || seconds % 60 ? text : text.slice(0, 5)
}

/** Drops what people type or leave out at will: case, spaces and the dots of "p. m.". */
function bare(text: string, locale: string): string {
  return plainText(text, locale)
    .toLowerCase()
    .replace(/(?<=[\p{L}\p{M}])\./gu, '')
    .replaceAll(' ', '')
}

/** The words that may stand before or after the figures, each with the half of the day it names. */
function halvesOfDay(locale: string): Map<string, number | undefined> {
  const wordAt = (hour: number, hourCycle: 'h12' | 'h23'): string => {
    const format = dateFormat(locale, { timeStyle: 'short', hourCycle, timeZone: 'UTC' })
    return bare(format.format(hour * HOUR * 1000), locale).replace(/\d.*\d/, '')
  }
  return new Map([
    ...Object.entries({ am: 0, a: 0, pm: 1, p: 1 }),
    [wordAt(9, 'h12'), 0],
    [wordAt(15, 'h12'), 1],
    [wordAt(15, 'h23'), undefined],
    ['', undefined],
  ])
}

function readTime(text: string, locale: string): number | undefined {
  const plain = bare(text, locale)
  for (const [word, half] of halvesOfDay(locale)) {
    if (!plain.startsWith(word) && !plain.endsWith(word)) continue
    const figures = FIGURES.exec(plain.replace(word, ''))
    if (!figures) continue
    const [hour = 0, minute = 0, second = 0] = figures.slice(1).map((part) => Number(part ?? 0))
    // "15:00 pm" says the same twice, and "15:00 am" contradicts itself.
    if (hour > 23 || minute > 59 || second > 59 || (half === 0 && hour > 12)) return undefined
    return (half === undefined ? hour : (hour % 12) + half * 12) * HOUR + minute * 60 + second
  }
  return undefined
}

/** Writes and reads the seconds since midnight as a clock in the locale shows them. */
export function timeNotation(
  locale: string,
  withSeconds: boolean,
  hourCycle: 12 | 24 | undefined,
): Notation<number> {
  return {
    parse: ([text = '']) => readTime(text, locale),
    format(seconds) {
      const text = dateFormat(locale, {
        timeStyle: withSeconds || seconds % 60 ? 'medium' : 'short',
        hourCycle: hourCycle && (hourCycle === 12 ? 'h12' : 'h23'),
        timeZone: 'UTC',
      }).format(seconds * 1000)
      // A field must not show what it would misread.
      return [readTime(text, locale) === seconds ? text : isoTime(seconds, withSeconds)]
    },
  }
}
