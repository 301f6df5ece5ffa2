import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseNumber } from '../../src/i18n/parse-number.js'

const euros = { style: 'currency', currency: 'EUR' }
const dollars = { style: 'currency', currency: 'USD' }
const percent = { style: 'percent' }

test.each([
  ['1,234.5', 'en', 1234.5],
  ['1234.5', 'en', 1234.5],
  [' +.5 ', 'en', 0.5],
  ['5.', 'en', 5],
  ['-0', 'en', 0],
  ['1.234,5', 'de', 1234.5],
  ['1,5', 'de', 1.5],
  ['1.234', 'es', 1234],
  ['12,34,567.8', 'en-IN', 1234567.8],
  ['1\u202f234,5', 'fr', 1234.5],
  ['1 234 567', 'fr-CA', 1234567],
  ["1'234.5", 'de-CH', 1234.5],
  ['1’234.5', 'de-CH', 1234.5],
  ['١٬٢٣٤٫٥', 'ar-EG', 1234.5],
  ['١٬٢٣٤٫٥', 'ar-u-nu-latn', 1234.5],
  ['1,234.5', 'ar-EG', 1234.5],
  ['۱۲٫۵', 'fa', 12.5],
  ['－１，２３４．５', 'ja', -1234.5],
  ['−5', 'sv', -5],
  ['-5', 'sv', -5],
  ['1.234,50 €', 'de', 1234.5, euros],
  ['eur 12', 'de', 12, euros],
  ['12', 'de', 12, euros],
  ['-$5', 'en', -5, dollars],
  ['$5', 'en-CA', 5, dollars],
  ['($5.00)', 'en', -5, { ...dollars, currencySign: 'accounting' }],
  ['14.35%', 'en', 0.1435, percent],
  ['7', 'en', 0.07, percent],
  ['%12,5', 'tr', 0.125, percent],
  ['5 m²', 'en', NaN, { style: 'unit', unit: 'meter' }],
])('reads %j in %s as %d', (text, locale, value, options) => {
  expect(parseNumber(text, locale, options)).toBe(value)
})

test.each([
  ...['', ' ', '.', '-', 'abc', '1,5', '1,50', '1,2345', '0,500', ',500', '1,,000', '1,000,']
    .concat(['1.2.3', '1.234,5', '1.000,000', '1 5', '1e3', '0x10', 'Infinity', '--1', '1-', '1-2'])
    .concat(['5²', '½', '5%', '$5', '(5)', '12,34,567', '9'.repeat(400)])
    .map((text) => [text, 'en']),
  ['1.5', 'de'],
  ['1,234.5', 'de'],
  ['1,234,567', 'en-IN'],
  ['1 5', 'fr'],
  ['1.5', 'fr'],
  ['1,5', 'de-CH'],
  ['١٬٥', 'ar-EG'],
  ['1$5', 'en', dollars],
  ['$$5', 'en', dollars],
  ['€5', 'en', dollars],
  ['$', 'en', dollars],
  ['($5)', 'en', dollars],
  ['1,5%', 'en', percent],
  ['5K', 'en', { notation: 'compact' }],
])('refuses %j in %s', (text, locale, options) => {
  expect(parseNumber(text, locale, options)).toBeNaN()
})

const locales = `en en-IN de de-CH de-AT fr fr-CH es pt pt-PT nl sv tr ru pl he ar ar-EG ar-MA fa ur
  bn mr my ja zh zh-u-nu-hanidec th-u-nu-thai sw fy`.split(/\s+/)

test.each(locales)('reads back whatever %s writes', (locale) => {
  const formats = [
    [{}, 100],
    [{ signDisplay: 'always' }, 100],
    [euros, 100],
    [{ ...dollars, currencySign: 'accounting' }, 100],
    [{ ...dollars, currencyDisplay: 'name' }, 100],
    [{ style: 'currency', currency: 'EGP' }, 100],
    [{ style: 'currency', currency: 'JPY' }, 1],
    [{ ...percent, maximumFractionDigits: 2 }, 10_000],
  ]
  for (const [options, divisor] of formats) {
    const format = new Intl.NumberFormat(locale, options)
    const readsBack = (whole) => {
      const text = format.format(whole / divisor)
      expect(parseNumber(text, locale, options), text).toBe(whole / divisor)
    }
    fc.assert(fc.property(fc.integer(), readsBack), {
      numRuns: 30,
      examples: [[0], [1], [2], [-1], [-2]],
    })
  }
})

test.each(locales)('reads the units of %s in every plural form', (locale) => {
  const days = { style: 'unit', unit: 'day', unitDisplay: 'long' }
  for (const count of [0, 1, 2, 3, 11, 100, 1.5, 12_345]) {
    const text = new Intl.NumberFormat(locale, days).format(count)
    expect(parseNumber(text, locale, days), text).toBe(count)
  }
})
