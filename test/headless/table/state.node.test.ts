import { batch, lensOf, storeOf, validation } from 'tinct-ui'
import { describe, expect, test, vi } from 'vitest'
import { takeErrorTexts } from '../../support/errors.js'
import saved from './saved-state.json'
import { asc, rowsOf, shownIds, stateOf } from './table.js'

const columns = [{ field: 'value' }]

describe('faulty input is named', () => {
  test.each([
    [{ columns: [] }, 'A table needs a list of columns'],
    [{ columns: [{ title: 'A' }] }, 'The column at index 0 needs a "field" or an "id".'],
    [{ columns: [{ field: 'a' }, { id: 'a' }] }, 'Two columns have the id "a".'],
    [{ rowId: 'id' }, 'needs a function as its rowId'],
    [{ pageSize: 0 }, 'a whole number above 0, not 0'],
    [{ selection: { mode: 'many' } }, 'not "many"'],
  ])('%j', (options, text) => {
    expect(() => stateOf({ rows: [], columns, ...options })).toThrow(text)
  })

  test('a duplicate id, until the rows are mended; the selection is kept', () => {
    const rows = storeOf(rowsOf(['a', 'b']))
    const value = storeOf([1])
    const table = stateOf({ rows, columns, selection: { mode: 'multi', value } })
    rows.update((list) => [...list, { id: 1 }])
    expect(takeErrorTexts()).toEqual(['Two rows of a table have the id 1.'])
    expect(table.rows.count.current).toBe(0)
    rows.at(2).at('id').set(2)
    expect([shownIds(table), value.current]).toEqual([[0, 1, 2], [1]])
  })

  test('a missing id, and rows that are no list', () => {
    stateOf({ rows: [{}], columns })
    stateOf({ rows: () => undefined, columns })
    expect(takeErrorTexts()).toEqual([
      'The row at index 0 has the id undefined, not a text or number.',
      "A table's rows are a list or a Collection, not undefined.",
    ])
  })
})

describe("a row's store", () => {
  test('writes to the list, twice in a batch too, and has the path of its messages', async () => {
    const check = validation((list, report) => report.error(list.at(1).at('value'), 'No'))
    const rows = storeOf(rowsOf([2, 1]), { validation: check })
    const onRowChange = vi.fn()
    const table = stateOf({ rows, columns, sorting: [asc('value')], onRowChange })
    const row = table.storeOf(table.rows.at(0))
    batch(() => {
      row.at('value').map(lensOf(String, Number)).set('5')
      row.at('note').set('x')
    })
    expect(rows.current[1]).toEqual({ id: 1, value: 5, note: 'x' })
    expect(onRowChange).toHaveBeenCalledWith({ id: 1, value: 5 }, { id: 1, value: 1 })
    expect(row.at('value').messages.current).toMatchObject([{ text: 'No' }])
  })

  test('keeps its value and ignores writes once the row has gone', () => {
    const rows = storeOf(rowsOf(['a', 'b']))
    const row = stateOf({ rows, columns }).storeOf(rows.current[0])
    rows.update((list) => list.slice(1))
    row.at('value').set('late')
    expect([row.current.value, rows.current]).toEqual(['a', [{ id: 1, value: 'b' }]])
  })
})

test('ids that are selected before their rows arrive stay selected', () => {
  const [rows, value] = [storeOf([]), storeOf([1])]
  stateOf({ rows, columns, selection: { mode: 'multi', value } })
  rows.set(rowsOf(['a']))
  rows.set(rowsOf(['a', 'b']))
  expect(value.current).toEqual([1])
})

describe('pages', () => {
  function paged() {
    const [page, search, rows] = [storeOf(3), storeOf(''), storeOf(rowsOf(Array(25).fill('a')))]
    return { search, rows, ...stateOf({ rows, columns, pageSize: 10, page, search }).paging, page }
  }

  test('start anew with a query, unless a page is set with it', () => {
    const { page, search } = paged()
    search.set('a')
    expect(page.current).toBe(1)
    batch(() => {
      search.set('')
      page.set(2)
    })
    expect(page.current).toBe(2)
  })

  test('show the last one when rows have gone', () => {
    const { rows, start, end } = paged()
    expect([start.current, end.current]).toEqual([20, 25])
    rows.update((list) => list.slice(0, 12))
    expect([start.current, end.current]).toEqual([10, 12])
  })
})

describe('the layout', () => {
  const many = [
    { field: 'a' },
    { field: 'b', maxWidth: 200 },
    { field: 'c', position: 0 },
    { field: 'd', hidden: true },
  ]
  const order = (table) => table.columns.visible.current.map(({ column }) => column.id).join('')

  test("is the user's changes over the columns' own settings, until it is reset", () => {
    const layout = storeOf({})
    const table = stateOf({ rows: [], columns: many, layout })
    expect(order(table)).toBe('cab')
    table.columns.move('c', 'b')
    table.columns.hide('d', false)
    table.columns.pin('b', 'start')
    table.columns.resize({ a: 3, b: 999 })
    expect(order(table)).toBe('bacd')
    expect(layout.current).toMatchObject({ a: { width: 56 }, b: { width: 200 } })
    expect(
      order(
        stateOf({ rows: [], columns: many, layout: JSON.parse(JSON.stringify(layout.current)) }),
      ),
    ).toBe('bacd')
    table.columns.reset()
    expect(order(table)).toBe('cab')
  })

  test('always leaves a column', () => {
    const table = stateOf({ rows: [], columns: many })
    for (const id of 'abc') table.columns.hide(id, true)
    expect(order(table)).toBe('c')
    expect(order(stateOf({ rows: [], columns, layout: { value: { hidden: true } } }))).toBe('value')
  })

  test('passes over junk, and keeps what it says of other columns', () => {
    const layout = storeOf({
      a: { width: '1px; color: red', pinned: 'top', position: null },
      b: 7,
      gone: { width: 90 },
    })
    const table = stateOf({ rows: [], columns: many, layout })
    expect(table.columns.all.current[1]).toMatchObject({ width: undefined, pinned: false })
    table.columns.hide('a', true)
    expect([order(table), layout.current.gone]).toEqual(['cb', { width: 90 }])
  })
})

// Apps have stored such state. Never edit the file: every later version has to open it.
test('saved state opens', () => {
  const rows = [
    { id: 1, name: 'Bern', land: 'CH', size: 130, note: 'old town' },
    { id: 2, name: 'Berlin', land: 'DE', size: 3600, note: 'old town' },
    { id: 3, name: 'Bergen', land: 'NO', size: 290, note: 'old town' },
    { id: 4, name: 'Bernau', land: 'DE', size: 40, note: 'old town' },
    { id: 5, name: 'Bamberg', land: 'DE', size: 180, note: 'new town' },
  ]
  const columns = ['name', 'land', 'size', 'note'].map((field) => ({ field }))
  const table = stateOf({ rows, columns, ...saved })
  expect(shownIds(table)).toEqual([2, 1])
  expect(table.columns.visible.current).toMatchObject([
    { column: { id: 'size' }, pinned: 'start' },
    { column: { id: 'land' } },
    { column: { id: 'name' }, width: 220 },
  ])
})
