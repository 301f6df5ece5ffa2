import {
  combobox,
  form,
  inputField,
  modal,
  numberField,
  selectField,
  storeOf,
  textArea,
  validation,
} from 'tinct-ui'
import { expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { mouse } from '../../support/pointer.js'
import { expectAccessible, show } from '../../support/view.js'
import {
  announced,
  button,
  cell,
  cities,
  cityTable,
  focusedPlace,
  frames,
  isInView,
  numbered,
  press,
  showTable,
  texts,
} from './page.js'

const lands = ['CH', 'DE', 'DK']
const name = { field: 'name', title: 'Name', editor: inputField }
const land = { field: 'land', title: 'Land' }
const size = {
  field: 'size',
  title: 'Size',
  editor: (props) => numberField({ ...props, required: true, min: 1 }),
}
const editor = (label) => page.getByLabelText(label, { exact: true }).last()

function editable(props = {}, rows = storeOf(cities)) {
  return { rows, grid: showTable({ rows, columns: [name, land, size], ...props }) }
}

test.each(['{Enter}', '{F2}'])(
  '%s opens the editor, and writes the result to the store',
  async (key) => {
    const onRowChange = vi.fn()
    const { rows, grid } = editable({ onRowChange })
    await cell('Bern').click()
    await press(`${key}Basel`)
    await expectAccessible(grid)
    expect(rows.current).toBe(cities)
    await press(key)
    expect(onRowChange.mock.calls).toEqual([[{ ...cities[2], name: 'Basel' }, cities[2]]])
    expect(rows.current[2].name).toBe('Basel')
    await expect.element(cell('Basel')).toHaveFocus()
  },
)

test('only cells with an editor say that they can be edited, and opening one moves no row', async () => {
  const { grid } = editable()
  expect(
    [grid, cell('Bern').element(), cell('DK').element()].map((one) => one.ariaReadOnly),
  ).toEqual(['true', 'false', null])
  const height = grid.scrollHeight
  await mouse.doubleClick(cell('Bern'))
  await expect.element(editor('Name')).toHaveFocus()
  expect(grid.scrollHeight).toBe(height)
})

test('Escape drops the edit, and leaves the modal and the form around it alone', async () => {
  const [rows, open, onSubmit] = [storeOf(cities), storeOf(true), vi.fn()]
  show(() =>
    modal({ title: 'Cities', open }, () =>
      form({ onSubmit }, cityTable({ rows, columns: [name] })),
    ),
  )
  await mouse.doubleClick(cell('Bern'))
  await press('Basel{Escape}{Enter}{Enter}')
  await expect.element(cell('Bern')).toHaveFocus()
  expect([rows.current, open.current, onSubmit.mock.calls]).toEqual([cities, true, []])
})

test('leaving writes the edit, and Tab goes on to the next editor', async () => {
  const { rows } = editable()
  await mouse.doubleClick(cell('Zürich'))
  await press('A{Tab}1{Tab}B{Shift>}{Tab}{/Shift}2')
  await button('After').click()
  expect(rows.current.slice(0, 2)).toMatchObject([
    { name: 'A', size: 2 },
    { name: 'B', size: 3600 },
  ])
  await expect.element(button('After')).toHaveFocus()
})

test.each([
  ['{Backspace}', 'This field is required'],
  ['0', 'Enter 1 or more'],
  ['1,5', 'Enter a number such as'],
])('what its control refuses (%s) stays in the editor, with the reason', async (keys, reason) => {
  const { rows } = editable()
  await mouse.doubleClick(cell('130'))
  await press(`${keys}{Enter}{Tab}`)
  await expect.element(editor('Size')).toHaveAccessibleDescription(expect.stringContaining(reason))
  await expect.element(editor('Size')).toHaveFocus()
  await button('After').click()
  expect(rows.current).toBe(cities)
  await editor('Size').fill('7')
  await press('{Enter}')
  expect(texts(3)[2]).toBe('7')
})

test('a lens takes the edit back, or says why not', async () => {
  const lens = {
    get: (city) => `${city.name}, ${city.land}`,
    set(city, text) {
      const [name, land] = text.split(', ')
      if (!land) throw new Error('Add the land')
      return { ...city, name, land }
    },
  }
  const { rows } = editable({ columns: [{ id: 'place', lens, editor: inputField }] })
  await mouse.doubleClick(cell('Bern, CH'))
  await press('Graz{Enter}')
  expect(announced()).toBe('Add the land')
  await press(', AT{Enter}')
  expect(rows.current[2]).toMatchObject({ name: 'Graz', land: 'AT' })
})

test("the store's messages show at their cell, also when sorted; the row's own in its first", async () => {
  const check = validation((list, report) => {
    for (const city of list.elements()) {
      if (city.data.size > 5000) report.error(city.at('size'), 'Too large')
      if (city.data.size === 9) report.warning(city, 'Is this a city?')
    }
  })
  editable(
    { sorting: [{ column: 'name', direction: 'desc' }] },
    storeOf(cities, { validation: check }),
  )
  await mouse.doubleClick(cell('130'))
  await press('9000{Enter}')
  expect(document.activeElement).toHaveAccessibleDescription('Too large')
  expect([document.activeElement.ariaInvalid, announced()]).toEqual(['true', 'Too large'])
  await press('{Enter}9{Enter}')
  expect([document.activeElement.ariaInvalid, texts(1)[1], texts(3)[1]]).toEqual([
    null,
    'BernIs this a city?',
    '9',
  ])
})

test.each([
  ['selectField', selectField, '{Enter}{ArrowDown}{Enter}', '{Enter}'],
  ['combobox', combobox, 'de{ArrowDown}{Enter}', '{ArrowDown}'],
])(
  'picking in a %s ends the edit; Escape closes its list first',
  async (_, control, picks, opens) => {
    const { rows } = editable({
      columns: [name, { ...land, editor: (props) => control({ ...props, items: lands }) }],
    })
    await cell('Bern').click()
    await press(`{ArrowRight}{Enter}${picks}`)
    await expect.poll(() => [rows.current[2].land, focusedPlace()]).toEqual(['DE', [4, 2]])
    await press(`{Enter}${opens}{Escape}`)
    await expect.element(page.getByRole('combobox')).toHaveAttribute('aria-expanded', 'false')
    await press('{Escape}{Enter}')
    await page.getByRole('combobox').click()
    await page.getByRole('option', { name: 'DK' }).click()
    await expect.poll(() => [rows.current[2].land, focusedPlace()]).toEqual(['DK', [4, 2]])
  },
)

test('in a text area Enter breaks the line, and Ctrl+Enter ends the edit', async () => {
  const { rows } = editable({ columns: [{ ...name, editor: textArea }] })
  await mouse.doubleClick(cell('Bern'))
  await press('{End}{Enter}Nord{Control>}{Enter}{/Control}')
  expect(rows.current[2].name).toBe('Bern\nNord')
})

test('editor, draft and focus survive scrolling far away and back', async () => {
  const { rows, grid } = editable({ css: { height: 300 } }, storeOf(numbered(100_000)))
  await mouse.doubleClick(cell('Row 2'))
  await press('Dra')
  const input = document.activeElement
  grid.scrollTop = 2_000_000
  await expect.element(cell('Row 50001')).toBeVisible()
  expect(document.activeElement).toBe(input)
  grid.scrollTop = 0
  await frames()
  await press('ft')
  expect([input.value, isInView(input, grid)]).toEqual(['Draft', true])
  grid.scrollTop = 2_000_000
  await frames()
  await press('!')
  await frames()
  expect(isInView(input, grid)).toBe(true)
  await press('{Enter}')
  expect(rows.current[2].name).toBe('Draft!')
})

test('an edit keeps what changed in its row meanwhile, and the focus follows the row to its new place', async () => {
  const sorting = [{ column: 'name', direction: 'asc' }]
  const { rows, grid } = editable({ sorting, css: { height: 300 } }, storeOf(numbered(1000)))
  await mouse.doubleClick(cell('Row 1'))
  await press('Zug')
  rows.at(1).at('land').set('AT')
  await press('{Enter}')
  expect(rows.current[1]).toMatchObject({ name: 'Zug', land: 'AT' })
  expect([focusedPlace(), isInView(document.activeElement, grid)]).toEqual([[1001, 1], true])
})
