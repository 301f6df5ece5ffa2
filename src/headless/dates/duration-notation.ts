import { parseDuration } from '@internationalized/date'
import { cached } from '../../i18n/cache.js'
import { numberFormat } from '../../i18n/intl.js'
import { parseNumber } from '../../i18n/parse-number.js'
import { plainText } from '../../i18n/plain-text.js'
import type { Notation } from '../entry/typed-value.js'

/** The seconds in each unit that always has the same length, from the largest down. */
export const SECONDS_IN = { week: 604_800, day: 86_400, hour: 3600, minute: 60, second: 1 }

/** A unit of a duration. */
export type DurationUnit = keyof typeof SECONDS_IN

const UNITS: readonly DurationUnit[] = ['week', 'day', 'hour', 'minute', 'second']

/** Between them, these counts take every plural form of a language. */
const COUNTS = [0, 1, 2, 3, 5, 11, 100, 1.5]

function inUnit(
  count: number,
  unit: DurationUnit,
  locale: string,
  unitDisplay: 'narrow' | 'short' | 'long' = 'short',
): string {
  const options = { style: 'unit', unit, unitDisplay, useGrouping: false } as const
  return numberFormat(locale, options).format(count)
}

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{M}]/gu, '')

const vocabularies = /* @__PURE__ */ new Map<string, Map<string, DurationUnit>>()

/** What each unit is called in English and, with more weight, in the locale. */
function unitsByWord(locale: string): Map<string, DurationUnit> {
  const words = new Map(Object.entries<DurationUnit>({ hrs: 'hour', mins: 'minute' }))
  words.set('secs', 'second')
  for (const language of ['en', locale]) {
    for (const display of ['narrow', 'short', 'long'] as const) {
      for (const unit of UNITS) {
        const texts = COUNTS.map((count) => inUnit(count, unit, language, display))
        for (const text of texts) words.set(lettersOf(plainText(text, language)), unit)
      }
    }
  }
  return words
}

/** Reads ISO 8601, such as "PT1H30M". Months and years have no fixed length. */
function readIso(text: string): number | undefined {
  try {
    const parts = parseDuration(text.toUpperCase())
    if (parts.years || parts.months) return undefined
    return UNITS.reduce((sum, unit) => sum + parts[`${unit}s`] * SECONDS_IN[unit], 0)
  } catch {
    return undefined
  }
}

/** Reads "1:30:15", and "1:30" as hours and minutes unless bare numbers are seconds. */
function readClock(text: string, bareUnit: DurationUnit): number | undefined {
  if (!/^\d+(:[0-5]\d){1,2}$/.test(text)) return undefined
  const figures = text.split(':').map(Number)
  const total = figures.reduce((sum, figure) => sum * 60 + figure)
  return figures.length === 2 && bareUnit !== 'second' ? total * 60 : total
}

/** Writes and reads a number of seconds in the locale's words for hours, minutes and the like. */
export function durationNotation(
  locale: string,
  bareUnit: DurationUnit,
  largestUnit: DurationUnit,
): Notation<number> {
  const units = cached(vocabularies, locale, () => unitsByWord(locale))

  /** Reads "1 h 30 min", "1.5h" or "90". The last number of "1h30" is of the next unit down. */
  function readWords(text: string): number | undefined {
    const term = /(\d+(?:[.,٫]\d+)?) ?(\p{L}[\p{L}\p{M} .,'׳॰]*|$)/guy
    const terms = [...text.matchAll(term)]
    // The dot of "1h .5m" would pass for that of an abbreviation.
    if (terms.map(([whole]) => whole).join('') !== text || / [.,]\d/.test(text)) return undefined
    let [total, last] = [0, -1]
    for (const [, figures = '', word] of terms) {
      const implied = last < 0 ? bareUnit : UNITS[last + 1]
      const unit = word ? units.get(lettersOf(word)) : implied
      if (!unit || UNITS.indexOf(unit) <= last) return undefined
      last = UNITS.indexOf(unit)
      total += parseNumber(figures, locale, {}) * SECONDS_IN[unit]
    }
    return last < 0 ? undefined : total
  }

  function parse([typed = '']: string[]): number | undefined {
    const text = plainText(typed, locale)
    const seconds = /^p/i.test(text)
      ? readIso(text)
      : (readClock(text, bareUnit) ?? readWords(text))
    const thousandths = Math.round((seconds ?? NaN) * 1000)
    return Number.isSafeInteger(thousandths) ? thousandths / 1000 : undefined
  }

  function countsOf(seconds: number): [number, DurationUnit][] {
    let rest = Math.round(seconds * 1000)
    const counts = UNITS.slice(UNITS.indexOf(largestUnit)).map((unit): [number, DurationUnit] => {
      const size = SECONDS_IN[unit] * 1000
      const count = unit === 'second' ? rest / size : Math.floor(rest / size)
      rest %= size
      return [count, unit]
    })
    return seconds ? counts.filter(([count]) => count > 0) : [[0, bareUnit]]
  }

  const figures = (count: number): string =>
    numberFormat(locale, { useGrouping: false }).format(count)

  /** The number always leads: Swahili puts it last, and Arabic has one word for "two days". */
  function termOf([count, unit]: [number, DurationUnit]): string {
    const own = inUnit(count, unit, locale)
    if (/^\d/.test(plainText(own, locale))) return own
    return `${figures(count)} ${inUnit(100, unit, locale).replace(figures(100), '').trim()}`
  }

  function format(seconds: number): string[] {
    const counts = countsOf(seconds)
    const own = counts.map(termOf).join(' ')
    // A field must not show what it would misread.
    if (parse([own]) === Math.round(seconds * 1000) / 1000) return [own]
    return [counts.map(([count, unit]) => `${figures(count)} ${unit}s`).join(' ')]
  }

  return { parse, format }
}
