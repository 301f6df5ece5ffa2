import {
  addLocales,
  h,
  localeScope,
  storeOf,
  tableColumnMenu,
  tableToolbar,
  textFilter,
} from 'tinct-ui'
import de from 'tinct-ui/locales/de'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { takeErrorTexts } from '../../support/errors.js'
import { emulate, expectAccessible, show, styleOf } from '../../support/view.js'
import {
  announced,
  bodyRows,
  button,
  cell,
  cities,
  cityTable,
  columns,
  focusedPlace,
  header,
  numbered,
  showTable,
  texts,
} from './page.js'

conformance(
  'dataTable',
  (props) =>
    cityTable({
      columns: [{ ...columns[0], filter: textFilter(), footer: () => 'All' }, columns[2]],
      selection: { mode: 'multi', value: ['ber'] },
      sorting: [{ column: 'size', direction: 'asc' }],
      columnMenu: tableColumnMenu(),
      pageSize: 3,
      striped: true,
      ...props,
    }),
  { labelled: (root) => root.querySelector('[role=grid]') },
)

test('it needs a label', () => {
  expect(() => show(() => cityTable({ label: undefined }))).toThrow('a string as its label')
})

test('cells show their values as text, formatted for the locale', () => {
  const rows = [{ id: 1, name: '<img src=x>', size: 1234.5, day: '2024-03-01', bad: 'soon' }]
  const day = { dateStyle: 'medium' }
  const columns = [
    { field: 'name' },
    { field: 'size' },
    { id: 'cost', get: (row) => row.size, format: { style: 'currency', currency: 'EUR' } },
    { field: 'day', format: day },
    { field: 'bad', format: day },
    { field: 'missing' },
  ]
  show(() => localeScope('de', () => cityTable({ rows, columns })))
  const cells = page.getByRole('gridcell').elements()
  expect(cells.map((one) => one.textContent)).toEqual([
    '<img src=x>',
    '1234,5',
    '1.234,50\u00a0€',
    '01.03.2024',
    'soon',
    '',
  ])
  expect(cells.slice(0, 2).map((one) => styleOf(one).textAlign)).toEqual(['start', 'end'])
})

test('an update of one row touches only its changed cell', () => {
  const rows = storeOf(numbered(200))
  const grid = showTable({
    rows,
    sorting: [{ column: 'name', direction: 'asc' }],
    selection: { mode: 'multi' },
  })
  const observer = new MutationObserver(() => {})
  observer.observe(grid, { subtree: true, childList: true, attributes: true, characterData: true })
  rows.at(3).at('land').set('AT')
  const touched = observer.takeRecords().map(({ type, target }) => [type, target.textContent])
  expect(touched).toEqual([['characterData', 'AT']])
})

test("a custom cell runs once, and writes through its row's store", async () => {
  const rows = storeOf(cities)
  const view = vi.fn((row) =>
    h.button({ onClick: () => row.at('size').update((n) => n + 1) }, row.at('size')),
  )
  showTable({ rows, columns: [{ id: 'grow', header: () => h.b('Grow'), cell: view }] })
  await button('130').click()
  await expect.element(button('131')).toBeVisible()
  expect([rows.current[2].size, view.mock.calls.length]).toEqual([131, 4])
})

test('styles follow the row, its index, its selection and the sort direction', async () => {
  const [value, sorting] = [storeOf(null), storeOf([])]
  showTable({
    selection: { mode: 'single', value },
    sorting,
    rowCss: ({ index, selected }) => ({
      wordSpacing: index,
      fontStyle: selected ? 'italic' : 'normal',
    }),
    columns: [
      {
        field: 'size',
        cellCss: ({ value, row, sortDirection }) =>
          value > 1000 && row.land === 'DE' && { tabSize: sortDirection === 'desc' ? 3 : 2 },
      },
    ],
  })
  const berlin = cell('3600').element()
  expect(styleOf(berlin)).toMatchObject({ wordSpacing: '1px', fontStyle: 'normal', tabSize: '2' })
  value.set('ber')
  sorting.set([{ column: 'size', direction: 'desc' }])
  expect(styleOf(berlin)).toMatchObject({ wordSpacing: '0px', fontStyle: 'italic', tabSize: '3' })
})

describe('sorting', () => {
  test('goes by click, adds with Shift, and is announced', async () => {
    const sorting = storeOf([{ column: 'size', direction: 'desc' }])
    showTable({ sorting })
    expect(texts()).toEqual(['Berlin', 'Zürich', 'Århus', 'Bern'])
    await header('Land').click()
    await header('Size').click({ modifiers: ['Shift'] })
    expect(texts()).toEqual(['Bern', 'Zürich', 'Berlin', 'Århus'])
    expect(announced()).toBe('Sorted by Land, ascending. Sorted by Size, ascending')
    expect(document.querySelectorAll('[aria-sort]')).toHaveLength(1)
    await header('Land').click()
    await expect.element(header('Land')).toHaveAttribute('aria-sort', 'descending')
    await header('Land').click()
    expect([sorting.current, announced()]).toEqual([[], 'Not sorted'])
  })

  test('leaves out a column that opts out, and takes another control', async () => {
    showTable({
      columns: [columns[0], { ...columns[2], sortable: false }],
      sortControl: ({ title, direction, sort }) =>
        h.button({ onClick: () => sort() }, title, ' ', () => direction.current ?? 'none'),
    })
    await header('Size').click()
    expect(texts()[0]).toBe('Zürich')
    await button('Name none').click()
    await expect.element(button('Name asc')).toBeVisible()
    expect(texts()[0]).toBe('Århus')
  })
})

test('a footer totals the matching rows, and counts as a row', () => {
  const search = storeOf('')
  const footer = (rows) => `Sum ${rows.reduce((sum, { size }) => sum + size, 0)}`
  const grid = showTable({ search, columns: [columns[0], { ...columns[2], footer }] })
  search.set('ber')
  expect([grid.ariaRowCount, cell('Sum 3730').element().parentElement.ariaRowIndex]).toEqual([
    '4',
    '4',
  ])
})

test('pages turn, with true row indexes and the focus kept', async () => {
  const current = storeOf(2)
  const grid = showTable({ rows: numbered(25), pageSize: 10, page: current })
  expect([grid.ariaRowCount, bodyRows()[0].ariaRowIndex, texts()[0]]).toEqual([
    '26',
    '12',
    'Row 10',
  ])
  await button('Last page').click()
  expect([current.current, texts().length, announced()]).toEqual([3, 5, '21–25 of 25'])
  await expect.element(button('Last page')).toHaveFocus()
  await expect.element(button('Next page')).toBeDisabled()
  await header('Size').click()
  expect(texts()[0]).toBe('Row 0')
})

describe('without rows it says why', () => {
  test('while loading, empty or failed', async () => {
    const [loading, error, onRetry] = [storeOf(true), storeOf(false), vi.fn()]
    const grid = showTable({ rows: [], loading, error, onRetry, empty: () => 'Add a city' })
    expect([grid.ariaBusy, grid.ariaRowCount]).toEqual(['true', '-1'])
    await expectAccessible(grid.parentElement)
    loading.set(false)
    await expect.element(page.getByText('Add a city')).toBeVisible()
    error.set('The server is down')
    await expect.element(page.getByRole('alert')).toHaveTextContent('The server is down')
    await button('Try again').click()
    expect([onRetry.mock.calls.length, focusedPlace()]).toEqual([1, [1, 1]])
  })

  test("when none match, in the user's language", async () => {
    addLocales(de)
    const search = storeOf('')
    show(() => localeScope('de', () => cityTable({ search, toolbar: tableToolbar() })))
    search.set('paris')
    await expect.poll(announced).toBe('Keine passenden Zeilen')
    await button('Filter entfernen').click()
    await expect.poll(announced).toBe('4 Zeilen')
  })

  test('when two rows share an id', async () => {
    showTable({ rows: [cities[0], cities[0]] })
    expect(takeErrorTexts()).toEqual(['Two rows of a table have the id "zrh".'])
    await expect.element(page.getByRole('alert')).toBeVisible()
  })
})

test('rows are 32, 40 or 48 pixels high, striped on request, and shaded under the pointer', async () => {
  const size = storeOf('normal')
  showTable({ size, striped: true })
  const heights = ['small', 'normal', 'large'].map(
    (name) => (size.set(name), bodyRows()[0].offsetHeight),
  )
  expect(heights).toEqual([32, 40, 48])
  await userEvent.hover(bodyRows()[2])
  expect(new Set(bodyRows().map((row) => styleOf(row).backgroundColor)).size).toBe(3)
})

test('in forced colours a selected row stands out', async () => {
  await emulate({ forcedColors: 'active' })
  showTable({ selection: { mode: 'single', value: 'zrh' } })
  const [selected, other] = bodyRows().map((row) => styleOf(row).backgroundColor)
  expect(selected).not.toBe(other)
})

test('text that is cut off shows in full under the pointer', async () => {
  const name = 'Llanfairpwllgwyngyll, on Anglesey'
  showTable({ rows: [{ id: 1, name }], columns: [{ field: 'name', width: 80 }] })
  await cell(name).hover()
  await expect.element(cell(name)).toHaveAttribute('title', name)
})
