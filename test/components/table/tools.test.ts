import { dateFilter, rangeFilter, choiceFilter, storeOf, tableToolbar, textFilter } from 'tinct-ui'
import { collectionOf } from 'tinct-ui/data'
import { describe, expect, test } from 'vitest'
import { commands, page } from 'vitest/browser'
import { takeErrorTexts } from '../../support/errors.js'
import { expectAccessible } from '../../support/view.js'
import {
  announced,
  button,
  cell,
  cities,
  columns,
  header,
  numbered,
  press,
  showTable,
  texts,
  titles,
} from './page.js'

async function exported() {
  await commands.expectDownload()
  await button('Export').click()
  return commands.takeDownload()
}

describe('the toolbar', () => {
  test('searches, counts and announces', async () => {
    const grid = showTable({
      toolbar: tableToolbar(),
      selection: { mode: 'multi', value: ['aar'] },
    })
    await page.getByRole('searchbox', { name: 'Search' }).click()
    await press('ber ch')
    expect(texts(2)).toEqual(['Bern'])
    await expect.element(page.getByText('1 of 4 rows · 1 selected')).toBeVisible()
    await expect.poll(announced).toBe('1 row')
    await expectAccessible(grid.parentElement)
  })

  test('hides and shows columns, but not the last one', async () => {
    showTable({ toolbar: tableToolbar() })
    const item = (name) => page.getByRole('menuitemcheckbox', { name })
    await button('Columns').click()
    await item('Land').click()
    await item('Size').click()
    expect(titles()).toEqual(['Name'])
    await expect.element(item('Name')).toHaveAttribute('aria-disabled', 'true')
    await page.getByRole('menuitem', { name: 'Reset columns' }).click()
    await expect.poll(titles).toHaveLength(3)
  })

  test('downloads the matching rows and visible columns, marked as UTF-8', async () => {
    showTable({
      rows: [...cities, { id: 'sum', name: '=1+1', land: 'CH', size: -1 }],
      toolbar: tableToolbar(),
      filters: { land: { type: 'set', values: ['CH'] } },
      sorting: [{ column: 'size', direction: 'asc' }],
      layout: { land: { hidden: true } },
      pageSize: 1,
    })
    expect(await exported()).toEqual({
      name: 'Cities.csv',
      text: "\ufeffName,Size\r\n'=1+1,-1\r\nBern,130\r\nZürich,420\r\n",
    })
  })

  test('exports all of a collection, or says that it could not', async () => {
    let isDown = true
    const rows = collectionOf(async ({ start, end }) => {
      if (isDown && start > 0) throw new Error('Down')
      return { items: numbered(250).slice(start, end), total: 250 }
    })
    showTable({ rows, toolbar: tableToolbar({ fileName: 'all.csv' }) })
    await button('Export').click()
    await expect
      .element(page.getByRole('alert'))
      .toHaveTextContent('The rows could not be exported.')
    expect(takeErrorTexts()).toEqual(['Down'])
    isDown = false
    const { name, text } = await exported()
    expect([name, text.trim().split('\r\n').length]).toEqual(['all.csv', 251])
  })
})

describe('a filter', () => {
  function filtered(index, filter, props) {
    const filters = storeOf({})
    showTable({ filters, columns: columns.with(index, { ...columns[index], filter }), ...props })
    return filters
  }

  test('of text opens by key, applies while typing, and gives the focus back', async () => {
    const filters = filtered(0, textFilter())
    await cell('Zürich').click()
    await press('{ArrowUp}{Alt>}{ArrowDown}{/Alt}')
    await expect.element(page.getByRole('textbox', { name: 'Contains' })).toHaveFocus()
    await expectAccessible(page.getByRole('dialog', { name: 'Filter by Name' }).element())
    await press('ARH{Enter}')
    expect([texts(), filters.current]).toEqual([['Århus'], { name: { type: 'text', text: 'ARH' } }])
    await expect.element(button('Filtered by Name')).toHaveFocus()
    await expect.element(page.getByRole('dialog')).not.toBeInTheDocument()
    await press('{Enter}')
    await button('Clear').click()
    expect([texts().length, filters.current]).toEqual([4, {}])
  })

  test('of a range takes either bound, and the toolbar clears it', async () => {
    filtered(2, rangeFilter(), { toolbar: tableToolbar() })
    await button('Filter by Size').click()
    await page.getByLabelText('From').fill('290')
    expect(texts()).toEqual(['Zürich', 'Berlin', 'Århus'])
    await page.getByLabelText('To', { exact: true }).fill('420')
    await press('{Escape}')
    expect(texts()).toEqual(['Zürich', 'Århus'])
    await button('Clear filters').click()
    expect(texts()).toHaveLength(4)
    await expect.element(header('Size')).toHaveFocus()
  })

  test("of days takes the locale's spelling", async () => {
    const rows = ['2024-02-29', '2024-03-01'].map((land, id) => ({ id, name: 'A', land }))
    filtered(1, dateFilter(), { rows })
    await button('Filter by Land').click()
    await page.getByLabelText('From', { exact: true }).fill('3/1/2024')
    await press('{Tab}')
    expect(texts(2)).toEqual(['2024-03-01'])
  })

  test('of a set lists a few values, and keeps offering those that it has filtered out', async () => {
    filtered(1, choiceFilter(), { rows: [...cities, { id: 'x', name: 'Atlantis', land: null }] })
    await button('Filter by Land').click()
    await page.getByRole('checkbox', { name: 'DK' }).click()
    await page.getByRole('checkbox', { name: '(Empty)' }).click()
    expect([texts(), page.getByRole('checkbox').elements().length]).toEqual([
      ['Århus', 'Atlantis'],
      4,
    ])
  })

  test('of a set searches among many', async () => {
    const filters = filtered(2, choiceFilter(), { rows: numbered(40) })
    await button('Filter by Size').click()
    await page.getByRole('combobox', { name: 'Size' }).fill('33')
    await page.getByRole('option', { name: '33' }).click()
    expect([texts(), filters.current.size.values]).toEqual([['Row 33'], [33]])
  })
})
