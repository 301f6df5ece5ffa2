import { h, openModal, renderIf, storeOf } from 'tinct-ui'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { mouse } from '../../support/pointer.js'
import {
  button,
  cell,
  cities,
  cityTable,
  columns,
  focusedPlace,
  frames,
  header,
  isInView,
  numbered,
  press,
  showTable,
  texts,
} from './page.js'

async function enter() {
  await button('Before').click()
  await userEvent.tab()
}

async function expectSteps(steps) {
  for (const [keys, place] of steps) {
    await press(keys)
    expect(focusedPlace(), keys).toEqual(place)
  }
}

test('the arrow keys, Home and End move from cell to cell, and stop at the edges', async () => {
  showTable({ columns: [...columns.slice(0, 2), { ...columns[2], footer: () => 'Sum' }] })
  await enter()
  await expectSteps([
    ['{ArrowUp}{ArrowLeft}', [1, 1]],
    ['{ArrowDown}', [2, 1]],
    ['{ArrowRight}', [2, 2]],
    ['{End}{ArrowRight}', [2, 3]],
    ['{Home}', [2, 1]],
    ['{Control>}{End}{/Control}{ArrowDown}', [6, 3]],
    ['{ArrowUp}{ArrowLeft}', [5, 2]],
    ['{ArrowDown}', [6, 2]],
    ['{Control>}{ArrowUp}{/Control}', [1, 2]],
    ['{Control>}{ArrowDown}{/Control}', [5, 2]],
    ['{Control>}{Home}{/Control}', [1, 1]],
  ])
})

test('left and right swap in right-to-left', async () => {
  showTable({}, 'rtl')
  await enter()
  await expectSteps([
    ['{ArrowLeft}', [1, 2]],
    ['{ArrowRight}', [1, 1]],
  ])
})

test('Page Down and Page Up go by a screenful, and keep the cell clear of the header', async () => {
  const grid = showTable({ rows: numbered(500), css: { height: 402 } })
  await cell('Row 0').click()
  for (const [keys, row] of [
    ['{PageDown}', 10],
    ['{PageDown}{PageDown}', 26],
    ['{PageUp}{PageUp}', 10],
    ['{ArrowUp}', 9],
    ['{PageUp}{PageUp}', 2],
  ]) {
    await press(keys)
    expect([focusedPlace()[0], isInView(document.activeElement, grid)], keys).toEqual([row, true])
  }
})

test('a cell scrolls clear of a pinned column', async () => {
  const wide = columns.map((column) => ({ ...column, width: 300 }))
  showTable({
    columns: wide.with(0, { ...columns[0], width: 100, pinned: 'start' }),
    css: { width: 450 },
  })
  await enter()
  await press('{End}{ArrowLeft}')
  const [pinned, focused] = [header('Name'), header('Land')].map((one) =>
    one.element().getBoundingClientRect(),
  )
  expect(focused.left).toBeCloseTo(pinned.right, 0)
})

test('Enter and Space on a header sort, and add with Shift', async () => {
  const sorting = storeOf([])
  showTable({ sorting })
  await enter()
  await press('{Enter}{Enter}{ArrowRight}{Shift>} {/Shift}')
  expect(sorting.current).toEqual([
    { column: 'name', direction: 'desc' },
    { column: 'land', direction: 'asc' },
  ])
  expect(focusedPlace()).toEqual([1, 2])
})

test('Enter activates a row', async () => {
  const onRowActivate = vi.fn()
  showTable({ onRowActivate })
  await enter()
  await press('{ArrowDown}{ArrowDown}{Enter}')
  expect(onRowActivate.mock.calls.map(([row]) => row)).toEqual([cities[1]])
})

describe('with widgets in its cells', () => {
  function withWidgets() {
    const clicked = []
    const action = (name, row) =>
      h.button({ onClick: () => clicked.push(name + row.current.id) }, name)
    showTable({
      selection: { mode: 'multi' },
      columns: [
        { id: 'one', cell: (row) => action('Open ', row) },
        {
          id: 'two',
          cell: (row) => [h.input({ 'aria-label': row.at('name') }), action('Save ', row)],
        },
      ],
    })
    return clicked
  }

  test('the grid is one stop for Tab, and remembers its cell', async () => {
    withWidgets()
    await enter()
    await press('{ArrowDown}{ArrowRight}{Tab}')
    await expect.element(button('After')).toHaveFocus()
    await userEvent.tab({ shift: true })
    expect(focusedPlace()).toEqual([2, 2])
    await userEvent.tab({ shift: true })
    await expect.element(button('Before')).toHaveFocus()
  })

  test('Enter presses a lone one, and else goes in; Escape comes out', async () => {
    const clicked = withWidgets()
    await enter()
    await press('{ArrowDown}{ArrowRight}{Enter}{ArrowRight}{Enter}ac{ArrowLeft}b')
    await expect.element(page.getByRole('textbox', { name: 'Zürich' })).toHaveValue('abc')
    await press('{Tab}{Enter}{Escape}')
    expect([clicked, focusedPlace()]).toEqual([
      ['Open zrh', 'Save zrh'],
      [2, 3],
    ])
  })
})

describe('the focus', () => {
  test('stays with its row when that moves, and with its place when the row goes', async () => {
    const rows = storeOf(cities)
    showTable({ rows })
    await cell('Berlin').click()
    rows.set(cities.toReversed())
    expect([document.activeElement.textContent, focusedPlace()]).toEqual(['Berlin', [4, 1]])
    rows.set(cities.filter(({ id }) => id !== 'ber'))
    await expect.poll(() => document.activeElement.getAttribute('role')).toBe('gridcell')
    rows.set([])
    await expect.poll(focusedPlace).toEqual([1, 1])
  })

  test.each(['removed', 'disabled'])('goes to the cell of a widget that is %s', async (fate) => {
    const isDone = storeOf(false)
    const props = {
      disabled: () => fate === 'disabled' && isDone.current,
      onClick: () => isDone.set(true),
    }
    const ship = () =>
      renderIf(
        () => fate === 'disabled' || !isDone.current,
        () => h.button(props, 'Ship'),
      )
    showTable({ rows: [cities[0]], columns: [columns[0], { id: 'ship', cell: ship }] })
    await button('Ship').click()
    await expect.poll(focusedPlace).toEqual([2, 2])
  })

  test('is not taken back from where the user has put it', async () => {
    const rows = storeOf(cities)
    showTable({ rows })
    await cell('Berlin').click()
    await mouse.click({ x: 500, y: 600 })
    rows.set([])
    await frames()
    expect(document.activeElement).toBe(document.body)
  })

  test('comes back from a dialog that has outlived the row which opened it', async () => {
    const rows = storeOf(cities)
    const ask = () => openModal({ title: 'Delete' }, () => 'Sure?')
    const remove = (row) => h.button({ onClick: ask }, 'Delete ', row.at('id'))
    const grid = showTable({ rows, columns: [{ id: 'remove', cell: remove }] })
    await button('Delete ber').click()
    rows.set(cities.toSpliced(1, 1))
    await frames()
    await expect.element(page.getByRole('dialog')).toBeVisible()
    await press('{Escape}')
    await expect.poll(() => grid.contains(document.activeElement)).toBe(true)
  })

  test('stays in the grid when its column is hidden', async () => {
    const layout = storeOf({})
    showTable({ layout })
    await cell('DK').click()
    layout.set({ land: { hidden: true } })
    await expect.element(cell('290')).toHaveFocus()
  })
})

describe('a detail', () => {
  test('opens by key, is a step of its own, and keeps its own Tab order', async () => {
    const expanded = storeOf([])
    showTable({ expanded, detail: (row) => h.button('Visit ', row.at('name')) })
    await enter()
    await press('{ArrowDown}{Enter}')
    await expect.element(button('Details of Zürich')).toHaveAttribute('aria-expanded', 'true')
    expect(expanded.current).toEqual(['zrh'])
    await expectSteps([
      ['{ArrowRight}{ArrowDown}', [2, 5]],
      ['{ArrowDown}', [3, 2]],
      ['{ArrowUp}', [2, 5]],
    ])
    await userEvent.tab()
    await expect.element(button('Visit Zürich')).toHaveFocus()
    expanded.set([])
    await expect.element(cell('Zürich')).toHaveFocus()
  })

  test('can hold a table, whose keys and clicks are its own', async () => {
    const [value, onRowClick] = [storeOf(null), vi.fn()]
    const detail = () => cityTable({ label: 'Inner', rows: numbered(2) })
    const grid = showTable({
      expanded: ['zrh'],
      detail,
      onRowClick,
      selection: { mode: 'single', value },
    })
    await cell('Row 0').click()
    await press('{ArrowDown} ')
    await expect.element(cell('Row 1')).toHaveFocus()
    expect([value.current, onRowClick.mock.calls, grid.scrollWidth]).toEqual([
      null,
      [],
      grid.clientWidth,
    ])
    expect(texts(2)[0]).toBe('Zürich')
  })
})
