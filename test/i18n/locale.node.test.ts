import { addLocales, currentDirection, currentLocale, setLocale } from 'tinct-ui'
import { afterEach, expect, test } from 'vitest'
import { kitText } from '../../src/i18n/kit-texts.js'
import { fallbackChain } from '../../src/i18n/locale.js'
import { numberIn, plural } from '../../src/i18n/plural.js'

afterEach(() => setLocale(undefined))

test.each([
  ...['ar', 'ar-EG', 'he', 'fa', 'ur', 'ckb', 'az-Arab', 'yi', 'dv', 'pa-PK'].map((tag) => [
    tag,
    'rtl',
  ]),
  ...['en', 'ar-Latn', 'az', 'ja', 'pa', 'en-u-nu-arab', 'qaa'].map((tag) => [tag, 'ltr']),
])('%s runs %s', (tag, direction) => {
  setLocale(tag)
  expect(currentDirection.current).toBe(direction)
})

test('a tag is made canonical, and a bad one changes nothing', () => {
  setLocale('DE-ch')
  expect(() => setLocale('de_AT')).toThrow('"de_AT" is not a language tag')
  expect(currentLocale.current).toBe('de-CH')
})

test.each([
  ['de-CH-u-nu-latn', 'de-CH-u-nu-latn de-CH de-Latn-CH de-Latn de'],
  ['zh-Hant-TW', 'zh-Hant-TW zh-TW zh-Hant zh'],
  ['zh-TW', 'zh-TW zh-Hant-TW zh-Hant zh'],
  ['zh-Hans-TW', 'zh-Hans-TW zh-Hans zh'],
])('%s falls back to %s', (tag, chain) => {
  expect(fallbackChain(tag).join(' ')).toBe(chain)
})

test('kit texts fall back one by one, down to English', () => {
  addLocales(
    { locale: 'nl', texts: { close: 'Sluiten', clear: 'Wissen' } },
    { locale: 'nl-BE', texts: { close: 'Dicht' } },
  )
  setLocale('nl-BE-u-nu-latn')
  const texts = ['close', 'clear', 'loading'].map((key) => kitText(key, 'English')())
  expect(texts).toEqual(['Dicht', 'Wissen', 'English'])
})

test('a kit text takes all six Arabic forms, and the digits of the region', () => {
  const forms = { zero: 'zero', one: 'one', two: 'two', few: 'few #', many: 'many #', other: '#' }
  setLocale('ar-EG')
  const texts = [0, 1, 2, 3, 11, 100].map((count) => plural('ar', count, forms))
  expect(texts).toEqual(['zero', 'one', 'two', 'few ٣', 'many ١١', '١٠٠'])
  expect(numberIn('en', 1000)).toBe('1,000')
})
