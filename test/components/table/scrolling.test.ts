import { h, storeOf } from 'tinct-ui'
import { collectionOf } from 'tinct-ui/data'
import { describe, expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { takeErrorTexts } from '../../support/errors.js'
import { mouse } from '../../support/pointer.js'
import { show } from '../../support/view.js'
import {
  bodyRows,
  button,
  cell,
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

const css = { height: 400 }
const topOf = (element) => element.getBoundingClientRect().top

/** The first row that is wholly in view. Fails if the rows leave a gap at either edge. */
function firstInView(grid) {
  const rows = bodyRows().filter((row) => !row.dataset.away)
  expect(topOf(rows[0])).toBeLessThanOrEqual(grid.firstElementChild.getBoundingClientRect().bottom)
  expect(rows.at(-1).getBoundingClientRect().bottom).toBeGreaterThanOrEqual(
    topOf(grid) + grid.clientHeight - 1,
  )
  return rows.find((row) => isInView(row, grid))
}

async function scrollTo(grid, top) {
  grid.scrollTop = top
  await frames()
}

/** Scrolls in small steps, and checks that what is in view moves by just that much. */
async function expectSteadySteps(grid, step, count) {
  for (let taken = 0; taken < count; taken++) {
    const row = firstInView(grid)
    const before = topOf(row)
    await scrollTo(grid, grid.scrollTop + step)
    expect(topOf(row)).toBeCloseTo(before - step, 0)
  }
}

describe('a million rows', () => {
  const rows = numbered(1_000_000)

  test('scroll to the last, under a header that stays, with a screenful of elements', async () => {
    const grid = showTable({ rows, css })
    await frames()
    await scrollTo(grid, grid.scrollHeight / 2)
    expect(Number(firstInView(grid).ariaRowIndex)).toBeCloseTo(500_000, -3)
    expect(bodyRows().length).toBeLessThan(22)
    await scrollTo(grid, grid.scrollHeight)
    const last = cell('Row 999999').element()
    expect([isInView(last, grid), last.parentElement.ariaRowIndex, grid.ariaRowCount]).toEqual([
      true,
      '1000001',
      '1000001',
    ])
    expect(topOf(header('Name').element())).toBe(topOf(grid))
    await scrollTo(grid, 0)
    expect(firstInView(grid).ariaRowIndex).toBe('2')
  })

  test('skip none under the wheel, and can all be reached by key', async () => {
    const grid = showTable({ rows, css })
    await scrollTo(grid, 3_000_000)
    const row = firstInView(grid)
    const before = topOf(row)
    await mouse.move(grid)
    await mouse.wheel(100)
    await expect.poll(() => topOf(row)).toBe(before - 100)
    await mouse.click(grid)
    await press('{Control>}{End}{/Control}{PageUp}')
    await frames()
    expect([focusedPlace(), isInView(document.activeElement, grid)]).toEqual([[999_994, 3], true])
  })

  test.each([
    ['top', 140_000, -2500, 'Row 0'],
    ['end', -140_000, 2500, 'Row 999999'],
  ])('lead to the %s in small steps after a jump', async (_, from, step, name) => {
    const grid = showTable({ rows, css })
    await scrollTo(grid, from > 0 ? from : grid.scrollHeight + from)
    for (let before; before !== grid.scrollTop;) {
      before = grid.scrollTop
      grid.scrollTop += step
      await frames(1)
    }
    expect(isInView(cell(name).element(), grid)).toBe(true)
  })
})

describe('rows of varying height', () => {
  const uneven = [
    columns[0],
    {
      id: 'tall',
      cell: (row) => h.div({ style: { height: `${20 + ((row.current.id * 37) % 90)}px` } }),
    },
  ]

  test('never jump, down or up', async () => {
    const grid = showTable({ rows: numbered(5000), columns: uneven, css })
    await scrollTo(grid, 100_000)
    await expectSteadySteps(grid, -130, 12)
    await expectSteadySteps(grid, 130, 20)
  })

  test('end with the last one in view', async () => {
    const grid = showTable({ rows: numbered(5000), columns: uneven, css })
    await frames()
    await scrollTo(grid, grid.scrollHeight)
    await frames()
    expect(isInView(cell('Row 4999').element(), grid)).toBe(true)
  })

  test('stay put when a detail above them opens', async () => {
    const expanded = storeOf([])
    const detail = () => h.div({ style: { height: '150px' } })
    const grid = showTable({ rows: numbered(500), expanded, detail, css })
    await scrollTo(grid, 4000)
    const row = firstInView(grid)
    const before = topOf(row)
    expanded.set([98])
    await frames()
    expect(topOf(row)).toBe(before)
  })
})

test('a table without a height is no higher than the screen', async () => {
  const grid = showTable({ rows: numbered(5000) })
  await frames()
  expect([grid.offsetHeight, bodyRows().length < 30]).toEqual([innerHeight, true])
})

test('a table that was made while hidden, or that grows, fills its view', async () => {
  const [hidden, height] = [storeOf(true), storeOf('200px')]
  const host = show(() =>
    h.div({ hidden }, cityTable({ rows: numbered(500), size: 'small', css: { height } })),
  )
  await frames()
  hidden.set(false)
  await frames()
  height.set('700px')
  await frames()
  const grid = host.querySelector('[role=grid]')
  expect([firstInView(grid).ariaRowIndex, grid.scrollHeight]).toEqual(['2', 501 * 32])
})

test('a new order or search starts at the top, and fewer rows at their end', async () => {
  const [rows, search] = [storeOf(numbered(5000)), storeOf('')]
  const grid = showTable({ rows, search, css })
  await scrollTo(grid, 100_000)
  search.set('row 1')
  expect([grid.scrollTop, texts()[0]]).toEqual([0, 'Row 1'])
  search.set('')
  await scrollTo(grid, 100_000)
  rows.set(numbered(100))
  await frames()
  expect(isInView(cell('Row 99').element(), grid)).toBe(true)
})

test('a collection loads where the user goes, keeps the focus, and retries what failed', async () => {
  const all = numbered(50_000)
  let isDown = false
  const rows = collectionOf(async ({ start, end }) => {
    await frames(2)
    if (isDown) throw new Error('Down')
    return { items: all.slice(start, end), total: all.length }
  })
  showTable({ rows, css })
  await cell('Row 0').click()
  await press('{Control>}{ArrowDown}{/Control}')
  await expect.element(cell('Row 49999')).toHaveFocus()

  isDown = true
  await press('{PageUp>15/}')
  await expect.element(page.getByRole('alert')).toBeVisible()
  expect([takeErrorTexts(), document.activeElement.parentElement.ariaBusy]).toEqual([
    ['Down'],
    'true',
  ])
  isDown = false
  await button('Try again').click()
  await expect.poll(() => document.activeElement.textContent).toMatch(/^Row 498/)
})
