import { describe, expect, test } from 'vitest'
import { durationNotation } from '../../../src/headless/dates/duration-notation.js'
import { isoTime, timeNotation } from '../../../src/headless/dates/time-notation.js'

const LOCALES =
  'en en-GB en-CA de fr fr-CA es es-MX pt fi da ru pl ja ko zh zh-TW ar ar-EG he fa hi bn th vi sw tr'

describe('times', () => {
  const read = (text, locale) => {
    const seconds = timeNotation(locale, false, undefined).parse([text])
    return seconds === undefined ? undefined : isoTime(seconds, false)
  }

  test.each([
    ['en', '9', '09:00'],
    ['en', '930', '09:30'],
    ['en', '2130', '21:30'],
    ['en', '9:30 P.M.', '21:30'],
    ['en', '12:15am', '00:15'],
    ['en', '12:15', '12:15'],
    ['fr', '9 h 30', '09:30'],
    ['fr', '9h', '09:00'],
    ['es-MX', '9:30 p. m.', '21:30'],
    ['ja', '午後9時30分', '21:30'],
    ['zh', '下午3点', '15:00'],
    ['ar-EG', '٩:٣٠ م', '21:30'],
  ])('in %s, "%s" is %s', (locale, text, time) => expect(read(text, locale)).toBe(time))

  test.each(['24:00', '9:60', '9:3', '9.5', '15:00 am', '-9', '9:30 xm', 'noon', '9:30+02:00'])(
    '"%s" is none',
    (text) => expect(read(text, 'en')).toBeUndefined(),
  )

  test.each(LOCALES.split(' '))('%s reads back all that it writes', (locale) => {
    for (const hourCycle of [undefined, 12, 24]) {
      const { format, parse } = timeNotation(locale, false, hourCycle)
      const times = Array.from({ length: 48 }, (_, half) => half * 1800 + (half % 3) * 7)
      expect(times.map((time) => parse(format(time)))).toEqual(times)
    }
  })
})

describe('durations', () => {
  const read = (text, locale) => durationNotation(locale, 'minute', 'hour').parse([text])

  test.each([
    ['en', '1h30'],
    ['en', '1h 30m'],
    ['en', '1 Hour, 30 mins'],
    ['en', '1.5h'],
    ['en', '1:30'],
    ['en', '01:30:00'],
    ['en', 'PT1H30M'],
    ['de', '1,5 Stunden'],
    ['ja', '１時間３０分'],
    ['ar-EG', '٩٠ دقيقة'],
  ])('in %s, "%s" is an hour and a half', (locale, text) => expect(read(text, locale)).toBe(5400))

  test.each([
    '-5',
    '-PT1H',
    'P1M',
    '1,5h',
    '30m 1h',
    '1h 2h',
    '1 30',
    '5s 3',
    '1:75',
    'h',
    '1e30',
    '1h .5m',
  ])('"%s" is none', (text) => expect(read(text, 'en')).toBeUndefined())

  test.each([
    ['de', '2 Tg. 1 Std.'],
    ['ar-EG', '٢ يوم ١ س'],
    ['sw', '2 siku 1 saa'],
  ])('%s writes 49 hours in its own words', (locale, text) => {
    const [written] = durationNotation(locale, 'minute', 'day').format(176_400)
    expect(written.replace(/\s/g, ' ')).toBe(text)
  })

  test.each(LOCALES.split(' '))('%s reads back all that it writes', (locale) => {
    for (const largest of ['week', 'day', 'hour', 'second']) {
      const { format, parse } = durationNotation(locale, 'minute', largest)
      const lengths = [0, 1.5, 2, 61, 7320, 90_061, 180_122, 1_299_661, 99_999_999]
      expect(lengths.map((length) => parse(format(length)))).toEqual(lengths)
    }
  })
})
