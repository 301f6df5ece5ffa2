import fc from 'fast-check'
import { cycleSorting, setLocale, storeOf } from 'tinct-ui'
import { describe, expect, onTestFinished, test } from 'vitest'
import { takeErrorTexts } from '../../support/errors.js'
import { asc, desc, rowsOf, shownIds, shownValues, stateOf } from './table.js'

function sorted(values, direction = asc, column = {}) {
  const columns = [{ field: 'value', ...column }]
  return shownValues(stateOf({ rows: rowsOf(values), columns, sorting: [direction('value')] }))
}

function useLocale(tag) {
  setLocale(tag)
  onTestFinished(() => setLocale(undefined))
}

test('a click goes ascending, descending, none; with Shift the other columns stay', () => {
  const click = (plan, column, additive = false) => cycleSorting(plan, { column, additive })
  expect(click([], 'a')).toEqual([asc('a')])
  expect(click([asc('a')], 'a')).toEqual([desc('a')])
  expect(click([desc('a')], 'a')).toEqual([])
  expect(click([asc('a'), asc('b')], 'b')).toEqual([desc('b')])
  expect(click([asc('a')], 'b', true)).toEqual([asc('a'), asc('b')])
  expect(click([asc('a'), asc('b')], 'a', true)).toEqual([desc('a'), asc('b')])
  expect(click([desc('a'), asc('b')], 'a', true)).toEqual([asc('b')])
})

describe('values go by their type', () => {
  const [early, late] = [new Date(1999, 11, 31), new Date(2000, 0, 1)]
  test.each([
    ['numbers', [-Infinity, -1.5, 0, 2, 10, 10n ** 20n]],
    ['dates', [early, late]],
    ['booleans', [false, true]],
    ['text', ['Äpfel', 'apple', 'Item 2', 'item 10', 'Zebra']],
    ['a mix', [3, 20, '1', 'a']],
  ])('%s', (_, values) => {
    expect(sorted(values.toReversed())).toEqual(values)
    expect(sorted(values, desc)).toEqual(values.toReversed())
  })

  test('and empty cells come last both ways', () => {
    expect(sorted([null, 2, NaN, 1, undefined])).toEqual([1, 2, null, NaN, undefined])
    expect(sorted(['', 'a', null, 'b'], desc)).toEqual(['b', 'a', '', null])
  })

  test('unless the column compares them itself', () => {
    const compare = (a, b) => 'SML'.indexOf(a) - 'SML'.indexOf(b)
    expect(sorted(['L', null, 'S', 'M'], asc, { compare })).toEqual(['S', 'M', 'L', null])
  })
})

test('text follows the locale, also when that is switched', () => {
  useLocale('de')
  const rows = rowsOf(['Zebra', 'Öl', 'Ost'])
  const table = stateOf({ rows, columns: [{ field: 'value' }], sorting: [asc('value')] })
  expect(shownValues(table)).toEqual(['Öl', 'Ost', 'Zebra'])
  setLocale('sv')
  expect(shownValues(table)).toEqual(['Ost', 'Zebra', 'Öl'])
})

describe('a long list, which is sorted by keys, has the order of a plain stable sort', () => {
  const letters = [
    'a',
    'A',
    'ä',
    'aa',
    'c',
    'ch',
    'h',
    'ß',
    'ss',
    'z',
    '-',
    ' ',
    '\u0301',
    '1',
    '09',
    '東',
    '😀',
  ]
  const texts = fc
    .array(fc.constantFrom(...letters), { maxLength: 14 })
    .map((parts) => parts.join(''))
  const numbers = fc.oneof(
    fc.double({ noNaN: true }),
    fc.integer({ min: -3, max: 3 }),
    fc.constantFrom(-0, Infinity, -Infinity),
  )

  function check(anyValue, compare) {
    const rows = fc
      .sample(fc.record({ value: fc.option(anyValue), other: fc.nat(2) }), {
        seed: 5,
        numRuns: 3000,
      })
      .map((row, id) => ({ ...row, id }))
    for (const [step, sign] of [
      [asc, 1],
      [desc, -1],
    ]) {
      const isEmpty = ({ value }) => Number(value === null || value === '')
      const expected = rows.toSorted(
        (a, b) =>
          isEmpty(a) - isEmpty(b) ||
          (!isEmpty(a) && sign * compare(a.value, b.value)) ||
          b.other - a.other,
      )
      const columns = [{ field: 'value' }, { field: 'other' }]
      const table = stateOf({ rows, columns, sorting: [step('value'), desc('other')] })
      expect(shownIds(table)).toEqual(expected.map(({ id }) => id))
    }
  }

  test('for numbers', () => check(numbers, (a, b) => (a < b ? -1 : Number(a > b))))

  test.each(['en', 'da', 'cs', 'ja'])('for text in %s', (locale) => {
    useLocale(locale)
    check(texts, new Intl.Collator(locale, { numeric: true }).compare)
  })
})

test('an edit or a new row is placed without sorting the others again', () => {
  let comparisons = 0
  const compare = (a, b) => (comparisons++, a - b)
  const rows = storeOf(rowsOf(Array.from({ length: 4000 }, (_, at) => (at * 7919) % 4000)))
  const table = stateOf({ rows, columns: [{ field: 'value', compare }], sorting: [asc('value')] })
  comparisons = 0
  rows.at(17).at('value').set(-1)
  rows.update((list) => [...list, { id: 'new', value: 0.5 }])
  expect(shownIds(table).slice(0, 3)).toEqual([17, 0, 'new'])
  expect(comparisons).toBeLessThan(30)
})

test('the reducer and the sorter can be replaced', () => {
  const table = stateOf({
    rows: rowsOf([1, 3, 2, 4]),
    columns: [{ field: 'value' }],
    sortReducer: (_, { column }) => [desc(column)],
    sorter: (rows, _, compare) => [rows[0], ...rows.slice(1).sort(compare)],
  })
  table.sortBy('value')
  expect(shownValues(table)).toEqual([1, 4, 3, 2])
})

test('a sorter that loses a row is reported', () => {
  const sorter = (rows) => rows.slice(1)
  const table = stateOf({ rows: rowsOf([1, 2]), columns: [{ field: 'value' }], sorter })
  expect(takeErrorTexts()).toEqual(['A sorter has to return each of its 2 rows once.'])
  expect(table.rows.failure.current).toBeDefined()
})

test('a faulty step of a plan is named, and the others still sort', () => {
  const sorting = [asc('prize'), { column: 'id', direction: 'up' }, desc('value')]
  const table = stateOf({
    rows: rowsOf([1, 2]),
    columns: [{ field: 'id' }, { field: 'value' }],
    sorting,
  })
  expect(takeErrorTexts()).toEqual([
    'The sorting plan names the column "prize". There are: id, value.',
    'The column "id" is sorted "up", which is neither "asc" nor "desc".',
  ])
  expect(shownValues(table)).toEqual([2, 1])
})
