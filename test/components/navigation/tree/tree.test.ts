import { h, storeOf, tree } from 'tinct-ui'
import { tree as headlessTree } from 'tinct-ui/headless'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../../support/conformance.js'
import { show } from '../../../support/view.js'
import { basics, item, produce, showTree } from './page.js'

conformance(
  'tree',
  (props) =>
    tree({
      ...basics,
      items: produce(),
      expanded: ['Fruit'],
      selection: { mode: 'single', value: 'Apple' },
      ...props,
    }),
  { labelled: (root) => root.querySelector('[role=tree]') },
)

const placeOf = (row) =>
  ['level', 'posinset', 'setsize', 'expanded'].map((name) => row.getAttribute(`aria-${name}`))

test('each item tells its level, its place and whether it is open', () => {
  const { row } = showTree({ open: ['Fruit', 'Berries'] })
  expect(page.getByRole('tree', { name: 'Produce' })).toBeVisible()
  expect(placeOf(row('Herbs'))).toEqual(['1', '2', '3', 'false'])
  expect(placeOf(row('Berries'))).toEqual(['2', '2', '3', 'true'])
  expect(placeOf(row('Élderberry'))).toEqual(['3', '2', '2', null])
  expect(row('Herbs')).not.toHaveAttribute('aria-selected')
})

test('a row follows its item and keeps its element, and text stays text', () => {
  const items = storeOf([{ id: 1, name: 'Old', parts: [{ id: 2, name: 'Inner' }] }])
  const { row, names } = showTree({
    items,
    itemKey: ({ id }) => id,
    itemChildren: 'parts',
    open: [1],
  })
  const element = row('Inner')
  items.set([{ id: 1, name: 'Old', parts: [{ id: 2, name: '<img src=x>' }] }])
  expect(names()).toEqual(['Old', '<img src=x>'])
  expect(row('<img src=x>')).toBe(element)
})

test('a button in a row keeps its clicks and keys', async () => {
  const [onClick, onChange] = [vi.fn(), vi.fn()]
  const renderItem = (one) => h.button({ onClick }, `Edit ${one.current.name}`)
  showTree({ renderItem, selection: { mode: 'single', onChange } })
  await page.getByRole('button', { name: 'Edit Nuts' }).click()
  await userEvent.keyboard(' ')
  expect([onClick.mock.calls.length, onChange.mock.calls.length]).toEqual([2, 0])
})

test('it has looks for empty, loading and failed', async () => {
  const [loading, error, onRetry] = [storeOf(false), storeOf(false), vi.fn()]
  const { host } = showTree({ items: [], loading, error, onRetry })
  expect(host).toHaveTextContent('No items yet')
  expect(page.getByRole('tree').query()).toBeNull()
  loading.set(true)
  expect(page.getByRole('progressbar')).toBeVisible()
  error.set('The shop is closed')
  expect(page.getByRole('alert')).toHaveTextContent('The shop is closed')
  await page.getByRole('button', { name: 'Try again' }).click()
  expect(onRetry).toHaveBeenCalledOnce()
})

test.each([
  [{ label: undefined }, 'a string as its label'],
  [{ items: undefined }, 'needs an array as its items'],
  [{ itemKey: undefined }, 'a function as its itemKey'],
  [{ itemKey: ({ id }) => id }, 'has the key undefined'],
  [{ items: [item('A', item('B', 'A'))] }, 'Two items of a tree have the key "A"'],
  [{ items: [{ name: 'A', children: 3 }] }, 'The children of "A" are no array'],
  [{ loadChildren: async () => [] }, 'both hasChildren and loadChildren'],
  [{ selection: { mode: 'many' } }, 'not "many"'],
  [{ selection: { mode: 'multi', value: 'Nuts' } }, 'selection is a list of keys'],
  [{ expanded: 'Fruit' }, 'expanded is a list of keys'],
])('%o is refused with its cause', (props, message) => {
  expect(() => show(() => tree({ ...basics, items: produce(), ...props }))).toThrow(message)
})

test('a tree that is deeper than the stack works, and keeps room for its text', async () => {
  let deepest = { name: 'Level 20000' }
  const open = []
  for (let level = 19_999; level > 0; level--) {
    deepest = item(`Level ${level}`, deepest)
    open.push(deepest.name)
  }
  const { press, row } = showTree({ items: [deepest], open, selection: { mode: 'checkbox' } })
  await press('{End} ', 'Level 1')
  expect(placeOf(row('Level 20000'))).toEqual(['20000', '1', '1', null])
  expect(row('Level 19999')).toHaveAttribute('aria-checked', 'true')
  expect(row('Level 20000').querySelector('[data-part=label]').offsetWidth).toBeGreaterThan(100)
})

describe('with 100,000 nodes', () => {
  const aisles = Array.from({ length: 1000 }, (_, aisle) =>
    item(`Aisle ${aisle}`, ...Array.from({ length: 99 }, (_, bin) => `Bin ${aisle}.${bin}`)),
  )
  const setUp = (props) =>
    showTree({
      items: aisles,
      open: aisles.map(({ name }) => name),
      css: { height: '320px' },
      ...props,
    })

  function isInView(row, scroller) {
    const [inner, outer] = [row, scroller].map((element) => element?.getBoundingClientRect())
    return inner?.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1 && !row.dataset.away
  }

  test('few rows exist, and those in view tell their true places', async () => {
    const { scroller, row, names } = setUp()
    await expect.poll(() => scroller.scrollHeight).toBe(3_200_000)
    scroller.scrollTop = 50_050 * 32
    await expect.poll(() => isInView(row('Bin 500.49'), scroller)).toBe(true)
    expect(placeOf(row('Bin 500.49'))).toEqual(['2', '50', '99', null])
    expect(names().length).toBeLessThan(25)
  })

  test('the keys reach any row, and the focus survives a scroll far away', async () => {
    const { scroller, row, press, focused, names } = setUp()
    await press('{End}', 'Aisle 0')
    expect(isInView(row('Bin 999.98'), scroller)).toBe(true)
    scroller.scrollTop = 0
    await expect.poll(names).toContain('Bin 0.3')
    expect(focused()).toBe('Bin 999.98')
    await press('{ArrowLeft}')
    expect([focused(), isInView(row('Aisle 999'), scroller)]).toEqual(['Aisle 999', true])
  })

  test('an item that the app selects comes into view', async () => {
    const value = storeOf('Bin 700.7')
    const { scroller, row } = setUp({ selection: { mode: 'single', value } })
    await expect.poll(() => isInView(row('Bin 700.7'), scroller)).toBe(true)
    value.set('Aisle 20')
    await expect.poll(() => isInView(row('Aisle 20'), scroller)).toBe(true)
  })
})

test('the behaviour works with elements of your own', async () => {
  const row = ({ props, item }) => h.div(props, () => item.current.name)
  show(
    () =>
      headlessTree({ ...basics, items: produce() }, { tree: { 'aria-label': 'Own' }, row }).element,
  )
  await page.getByRole('treeitem', { name: 'Herbs' }).click()
  await userEvent.keyboard('{ArrowRight}')
  expect(page.getByRole('treeitem', { name: 'Basil' })).toHaveFocus()
})
