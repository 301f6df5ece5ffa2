import { storeOf, tableColumnMenu } from 'tinct-ui'
import { describe, expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { centerOf, finger, mouse } from '../../support/pointer.js'
import {
  announced,
  button,
  cell,
  columns,
  focusedPlace,
  frames,
  header,
  press,
  showTable,
  texts,
  titles,
} from './page.js'

const boxOf = (name) => header(name).element().getBoundingClientRect()
const handleOf = (name) => header(name).element().querySelector('[data-part=resizer]')

async function drag(from, to, beforeRelease) {
  await mouse.move(from)
  await mouse.down()
  await mouse.move(to, 4)
  await beforeRelease?.()
  await mouse.up()
}

describe('resizing', () => {
  test.each([
    ['ltr', 'right'],
    ['rtl', 'left'],
  ])('in %s the edge follows the pointer, and nothing is sorted', async (dir, side) => {
    const sorting = storeOf([])
    showTable({ sorting }, dir)
    const [start, edge] = [centerOf(handleOf('Land')), boxOf('Land')[side]]
    await drag(start, { ...start, x: start.x - 70 })
    expect(boxOf('Land')[side]).toBeCloseTo(edge - 70, -0.5)
    expect([cell('DK').element().offsetWidth, sorting.current]).toEqual([boxOf('Land').width, []])
  })

  test('keeps to the bounds, is cancelled by Escape, and undone by a double click', async () => {
    const layout = storeOf({})
    showTable({
      layout,
      columns: columns.with(0, { ...columns[0], width: 150, minWidth: 100, maxWidth: 200 }),
    })
    const by = (pixels, then) => {
      const start = centerOf(handleOf('Name'))
      return drag(start, { ...start, x: start.x + pixels }, then)
    }
    await by(300)
    expect(layout.current).toEqual({ name: { width: 200 } })
    await by(-60, () => press('{Escape}'))
    expect(boxOf('Name').width).toBe(200)
    await by(-180)
    expect(boxOf('Name').width).toBe(100)
    await mouse.doubleClick(handleOf('Name'))
    expect(boxOf('Name').width).toBe(150)
  })

  test('works by finger, and by key with the width announced', async () => {
    showTable({ columns: columns.with(0, { ...columns[0], width: 150 }) })
    const start = centerOf(handleOf('Name'))
    await finger.down(start)
    await finger.move({ ...start, x: start.x + 50 })
    await finger.up()
    await expect.poll(() => boxOf('Name').width).toBe(200)
    await cell('Zürich').click()
    await press('{ArrowUp}{Shift>}{ArrowRight}{ArrowRight}{ArrowLeft}{/Shift}')
    expect([boxOf('Name').width, announced()]).toEqual([216, 'Name: 216 pixels wide'])
  })
})

describe('reordering', () => {
  test('by dragging a header does not sort, and Escape cancels', async () => {
    showTable()
    await drag(header('Name'), header('Size'))
    expect([titles(), texts(3)[0]]).toEqual([['Land', 'Size', 'Name'], 'Zürich'])
    await drag(header('Name'), header('Land'), () => press('{Escape}'))
    expect([titles(), texts(3)[0]]).toEqual([['Land', 'Size', 'Name'], 'Zürich'])
  })

  test('by key keeps the focus, and passes over hidden columns', async () => {
    showTable({ layout: { land: { hidden: true } } })
    await cell('Zürich').click()
    await press('{ArrowUp}{Control>}{Shift>}{ArrowRight}{ArrowRight}{/Shift}{/Control}')
    expect([titles(), focusedPlace(), announced()]).toEqual([
      ['Size', 'Name'],
      [1, 2],
      'Moved to position 2 of 2',
    ])
  })
})

describe('pinned columns', () => {
  const wide = [
    { ...columns[0], width: 120, pinned: 'start' },
    { ...columns[1], width: 2000 },
    { ...columns[2], width: 100, pinned: 'end' },
  ]

  test.each(['ltr', 'rtl'])('stay while the others scroll in %s', async (dir) => {
    const grid = showTable({ columns: wide, selection: { mode: 'multi' } }, dir)
    const places = () => [header('Name'), cell('Bern'), cell('130')].map((one) => centerOf(one).x)
    const before = places()
    grid.scrollLeft = dir === 'ltr' ? 500 : -500
    expect([Math.abs(grid.scrollLeft), places()]).toEqual([500, before])
    const { x, y } = centerOf(cell('Bern'))
    expect(document.elementFromPoint(x, y).textContent).toBe('Bern')
  })

  test('scroll too where they would leave the others no room', async () => {
    await page.viewport(375, 667)
    const grid = showTable({ columns: wide })
    await frames()
    grid.scrollLeft = 200
    expect(boxOf('Name').right).toBeLessThan(0)
  })
})

describe("a column's menu", () => {
  const choose = (name) => page.getByRole('menu').getByText(name, { exact: true }).click()

  test('sorts, moves, resizes, pins and hides by pointer, in a layout that can be saved', async () => {
    const layout = storeOf({})
    showTable({ layout, columnMenu: tableColumnMenu() })
    async function fromMenu(column, item) {
      await button(`Options for ${column}`).click()
      await choose(item)
      await expect.element(page.getByRole('menu')).not.toBeInTheDocument()
    }
    await fromMenu('Size', 'Sort descending')
    await fromMenu('Size', 'Move left')
    expect([titles(), texts()[0]]).toEqual([['Name', 'Size', 'Land'], 'Berlin'])
    await fromMenu('Land', 'Pin to the start')
    await fromMenu('Name', 'Hide column')
    await button('Options for Land').click()
    await choose('Wider')
    expect(titles()).toEqual(['Land', 'Size'])
    expect(layout.current).toMatchObject({
      land: { pinned: 'start', width: 200 },
      name: { hidden: true },
    })
  })

  test('opens by Alt+Down; hiding leaves the focus in the header, and the column can come back', async () => {
    showTable({ columnMenu: tableColumnMenu() })
    await cell('DK').click()
    await press('{Control>}{ArrowUp}{/Control}{Alt>}{ArrowDown}{/Alt}')
    await expect.element(page.getByRole('menu')).toBeVisible()
    await press('hide{Enter}')
    await expect.poll(titles).toEqual(['Name', 'Size'])
    await expect.element(header('Size')).toHaveFocus()
    await press('{Alt>}{ArrowDown}{/Alt}{End}{ArrowRight}l{Enter}')
    await expect.poll(titles).toEqual(['Name', 'Land', 'Size'])
  })
})

test('columns can be replaced at run time', () => {
  const given = storeOf(columns)
  showTable({ columns: given, search: 'ch' })
  expect(texts()).toEqual(['Zürich', 'Bern'])
  given.set([{ field: 'name', title: 'City' }])
  expect([titles(), texts()]).toEqual([['City'], ['Zürich']])
})
