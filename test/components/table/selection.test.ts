import { h, storeOf } from 'tinct-ui'
import { expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { finger, mouse } from '../../support/pointer.js'
import { bodyRows, button, cell, cities, columns, header, press, showTable } from './page.js'

const box = (name) => page.getByRole('checkbox', { name: `Select ${name}`, exact: true })
const selectedNames = () =>
  bodyRows().flatMap((row) =>
    row.ariaSelected === 'true' ? row.textContent.match(/^\P{Lu}*\p{Lu}\p{Ll}+/u)[0] : [],
  )

function multi(props, by) {
  const [value, onChange] = [storeOf([]), vi.fn()]
  const grid = showTable({ selection: { mode: 'multi', value, onChange, by }, ...props })
  return { value, onChange, grid }
}

test('with no selection, rows say nothing of one', () => {
  const grid = showTable()
  expect([grid.ariaMultiSelectable, bodyRows()[0].ariaSelected]).toEqual([null, null])
})

test('checkboxes select rows, Shift a range, and the header shows a mix', async () => {
  const { value, grid } = multi()
  await box('Berlin').click()
  await expect.element(box('all rows')).toBePartiallyChecked()
  await box('Århus').click({ modifiers: ['Shift'] })
  expect([value.current, grid.ariaMultiSelectable]).toEqual([['ber', 'brn', 'aar'], 'true'])
  await box('Zürich').click({ modifiers: ['Shift'] })
  expect(selectedNames()).toEqual(['Zürich', 'Berlin'])
  await box('all rows').click()
  await expect.element(box('all rows')).toBeChecked()
  await box('all rows').click()
  expect(value.current).toEqual([])
  await cell('Bern').click()
  expect(value.current).toEqual([])
})

test("after a search, the header's checkbox selects only the matching rows, by id", async () => {
  const search = storeOf('ber')
  const { value } = multi({ search })
  await box('all rows').click()
  search.set('')
  await header('Size').click()
  expect([value.current, selectedNames()]).toEqual([
    ['ber', 'brn'],
    ['Bern', 'Berlin'],
  ])
  await expect.element(box('all rows')).toBePartiallyChecked()
})

test('an updated row stays selected and a removed one leaves, which is no change by the user', async () => {
  const rows = storeOf(cities)
  const { value, onChange } = multi({ rows })
  value.set(['zrh', 'brn'])
  rows.set(cities.slice(1).map((city) => ({ ...city })))
  expect([value.current, onChange.mock.calls]).toEqual([['brn'], []])
})

test('by click: one row, more with Ctrl, a range with Shift, and by finger one more', async () => {
  const { value } = multi({}, 'click')
  await cell('Zürich').click()
  await cell('Berlin').click()
  await cell('Århus').click({ modifiers: ['Control'] })
  expect(value.current).toEqual(['ber', 'aar'])
  await cell('Bern').click({ modifiers: ['Shift'] })
  expect([value.current, String(getSelection())]).toEqual([['ber', 'aar', 'brn'], ''])
  await finger.tap(cell('Zürich'))
  await expect.poll(() => value.current).toHaveLength(4)
})

test('by key: Space, Shift with Space or an arrow, and Ctrl+A', async () => {
  const { value } = multi()
  await cell('Berlin').click()
  await press('{Shift>}{ArrowDown}{ArrowDown}{ArrowUp}{/Shift}')
  expect(value.current).toEqual(['ber', 'brn'])
  await press(' {ArrowUp}{ArrowUp}{Shift>} {/Shift}')
  expect(value.current).toEqual([])
  await press('{Control>}a{/Control}')
  expect(value.current).toHaveLength(4)
  await press('{ArrowUp}{Home} ')
  expect(value.current).toEqual([])
})

test('single mode holds one id or null', async () => {
  const value = storeOf('zrh')
  showTable({ selection: { mode: 'single', value } })
  await cell('Bern').click({ modifiers: ['Shift'] })
  expect([value.current, selectedNames()]).toEqual(['brn', ['Bern']])
  await press(' ')
  expect(value.current).toBe(null)
})

test('a checkbox shows the value when the app declines a change', async () => {
  showTable({ selection: { mode: 'multi', value: () => [] } })
  await box('Bern').click()
  await expect.element(box('Bern')).not.toBeChecked()
})

test('clicks on a row are told to the app, but not those on a widget in it', async () => {
  const heard = []
  const listener = (name) => (row) => heard.push(`${name} ${row.id}`)
  showTable({
    columns: [columns[0], { id: 'go', cell: (row) => h.button('Go ', row.at('id')) }],
    selection: { mode: 'multi' },
    onRowClick: listener('click'),
    onRowDoubleClick: listener('double'),
    onRowActivate: listener('activate'),
  })
  await mouse.doubleClick(button('Go ber'))
  await box('Berlin').click()
  await mouse.doubleClick(cell('Bern'))
  expect(heard).toEqual(['click brn', 'click brn', 'double brn', 'activate brn'])
})
