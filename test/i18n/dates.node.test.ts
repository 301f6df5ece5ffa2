import fc from 'fast-check'
import { dateLens, formatDate, formatMessage, setLocale, storeOf } from 'tinct-ui'
import { afterEach, expect, test } from 'vitest'
import { parseDate } from '../../src/i18n/parse-date.js'

afterEach(() => setLocale(undefined))

test.each([
  ['2024-03-01', 'en'],
  ['2024-03-01', 'de'],
  ['2024-03-01', 'th'],
  ['3/1/2024', 'en'],
  ['01/03/2024', 'en-GB'],
  [' 1.3.2024 ', 'de'],
  ['1-3-2024', 'nl'],
  ['2024. 3. 1.', 'ko'],
  ['２０２４年３月１日', 'ja'],
  ['١/٣/٢٠٢٤', 'ar-EG'],
  ['1/3/2567', 'th'],
  ['۱۴۰۲/۱۲/۱۱', 'fa'],
])('reads %j in %s as 1 March 2024', (text, locale) => {
  expect(parseDate(text, locale)).toBe('2024-03-01')
})

test.each([
  ...['', 'soon', '2024-02-31', '2023-02-29', '2/31/2024', '13/1/2024', '0/1/2024', '3/1/24']
    .concat(['3/1', '3/1/2024/5', '3/1/20245', '2024/3/1', '3x1x2024', '-3/1/2024'])
    .map((text) => [text, 'en']),
  ['31.2.2024', 'de'],
  ['31/2/2567', 'th'],
  ['1402/12/30', 'fa'],
])('refuses %j in %s', (text, locale) => {
  expect(parseDate(text, locale)).toBeUndefined()
})

const days = fc
  .date({ min: new Date('1800-01-01'), max: new Date('2200-01-01'), noInvalidDate: true })
  .map((date) => date.toISOString().slice(0, 10))

test.each('en en-GB de fr es pt ja zh ko ar ar-EG ar-SA he fa th bg hu hr bn'.split(' '))(
  'reads back the dates that %s writes',
  (locale) => {
    setLocale(locale)
    const readsBack = (day) => expect(parseDate(formatDate(day).current, locale)).toBe(day)
    fc.assert(
      fc.property(days, (day) => void readsBack(day)),
      { numRuns: 25 },
    )
  },
)

test.each(['ky', 'ja-u-ca-japanese', 'he-u-ca-hebrew'])(
  'a lens in %s reads its own text',
  (tag) => {
    setLocale(tag)
    const lens = dateLens()
    expect(lens.set('', lens.get('2024-03-01'))).toBe('2024-03-01')
  },
)

test('a day is that day whatever the zone, and a moment is not', () => {
  setLocale('en')
  const options = { dateStyle: 'medium', timeZone: 'Pacific/Honolulu' }
  const text = (value) => formatDate(value, options).current
  expect(text('2024-03-01')).toBe('Mar 1, 2024')
  expect(text('2024-03-01T00:30')).toBe('Mar 1, 2024')
  expect(text('2024-03-01T00:30:00Z')).toBe('Feb 29, 2024')
  expect(text(new Date('2024-03-01T00:30:00Z'))).toBe('Feb 29, 2024')
  expect(formatMessage('{due, date, long}', { due: '2024-03-01' }).current).toBe('March 1, 2024')
})

test('no date gives no text, and a bad one an error that names it', () => {
  expect([null, undefined, ''].map((value) => formatDate(value).current)).toEqual(['', '', ''])
  for (const value of ['2024-02-31', '2024-02-31T10:00Z', '2024-03-01T25:00', '3/1/2024']) {
    expect(() => formatDate(value).current).toThrow(`"${value}" is not an ISO date`)
  }
  expect(() => formatDate(new Date(NaN)).current).toThrow('invalid Date')
})

test('an optional lens stores null for no text', () => {
  const day = storeOf('2024-03-01')
  day.map(dateLens({ optional: true })).set(' ')
  expect(day.current).toBeNull()
})
