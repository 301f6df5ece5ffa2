import { storeOf } from 'tinct-ui'
import { describe, expect, test } from 'vitest'
import { takeErrorTexts } from '../../support/errors.js'
import { rowsOf, shownIds, shownValues, stateOf } from './table.js'

const rows = [
  { id: 'a', name: 'Zürich', land: 'Switzerland', people: 421878, note: 'lake' },
  { id: 'b', name: 'São Paulo', land: 'Brazil', people: 12.5, note: 'coffee' },
  { id: 'c', name: 'Gießen', land: null, people: null, note: 'lake' },
]
const columns = [
  { field: 'name' },
  { field: 'land', format: (land) => land?.toUpperCase() ?? 'nowhere' },
  { field: 'people', format: { useGrouping: true } },
  { field: 'note', searchable: false },
]

test.each([
  ['ZURICH', ['a']],
  ['giessen', ['c']],
  ['  paulo  brazil ', ['b']],
  ['paulo switzerland', []],
  ['nowhere', ['c']],
  ['421,8', ['a']],
  ['4218', ['a']],
  ['lake', []],
  ['.*', []],
  ['null', []],
  ['', ['a', 'b', 'c']],
])('a search for "%s" finds %j', (search, ids) => {
  expect(shownIds(stateOf({ rows, columns, search }))).toEqual(ids)
})

test('a search passes over hidden columns', () => {
  const table = stateOf({ rows, columns, search: 'brazil' })
  table.columns.hide('land', true)
  expect(shownIds(table)).toEqual([])
})

test('a search sees edits and new rows anywhere in a long list', () => {
  const list = storeOf(rowsOf(Array(9000).fill('hay\nstack')))
  const table = stateOf({ rows: list, columns: [{ field: 'value' }], search: 'needle' })
  list.at(4096).at('value').set('Needle')
  list.update((all) => [...all, { id: 9000, value: 'needles' }])
  expect(shownIds(table)).toEqual([4096, 9000])
  list.update((all) => all.slice(4097))
  expect(shownIds(table)).toEqual([9000])
})

test('a line break counts as a space, and no character shifts a match to another row', () => {
  const filters = { value: { type: 'text', text: 'two lines' } }
  const rows = rowsOf(['a\0b\0', 'two\nlines', 'other'])
  expect(shownIds(stateOf({ rows, columns: [{ field: 'value' }], filters }))).toEqual([1])
})

describe('a filter', () => {
  const filtered = (values, filter) =>
    shownValues(
      stateOf({ rows: rowsOf(values), columns: [{ field: 'value' }], filters: { value: filter } }),
    )

  test('of text ignores case and accents, and keeps its words together', () => {
    const values = ['São Paulo', 'Paulo São', 'Sao']
    expect(filtered(values, { type: 'text', text: 'sao p' })).toEqual(['São Paulo'])
  })

  test('of a range includes its bounds, and no empty cell', () => {
    const values = [-1, 0, 5, 6, null]
    expect(filtered(values, { type: 'range', min: 0, max: 5 })).toEqual([0, 5])
    expect(filtered(values, { type: 'range', max: 0 })).toEqual([-1, 0])
  })

  test('of days covers all of the last one', () => {
    const range = { type: 'range', min: '2024-03-01', max: '2024-03-01' }
    const dates = [
      new Date(2024, 1, 29, 23, 59),
      new Date(2024, 2, 1, 23, 59),
      new Date(2024, 2, 2),
    ]
    expect(filtered(dates, range)).toEqual([dates[1]])
    expect(filtered(['2024-03-01T23:59', '2024-03-02'], range)).toEqual(['2024-03-01T23:59'])
  })

  test('of a set tells types apart, and looks into lists', () => {
    const values = [1, '1', ['x', 'y'], [], '', false]
    expect(filtered(values, { type: 'set', values: [1, 'y'] })).toEqual([1, ['x', 'y']])
    expect(filtered(values, { type: 'set', values: [null] })).toEqual([[], ''])
  })

  test.each([{ type: 'text', text: ' ' }, { type: 'range' }, { type: 'set', values: [] }, null])(
    'that asks for nothing keeps all: %j',
    (filter) => expect(filtered([1, null], filter)).toEqual([1, null]),
  )

  test('that is faulty is named and left out', () => {
    const filters = { nation: { type: 'text', text: 'x' }, name: { type: 'like' } }
    expect(shownIds(stateOf({ rows, columns, filters }))).toHaveLength(3)
    expect(takeErrorTexts()).toEqual([
      'A filter names the column "nation". There are: name, land, people, note.',
      'The filter of "name" is no text, range or set filter: {"type":"like"}.',
    ])
  })
})
