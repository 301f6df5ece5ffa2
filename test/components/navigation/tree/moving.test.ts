import fc from 'fast-check'
import { storeOf } from 'tinct-ui'
import { describe, expect, test, vi } from 'vitest'
import { takeErrorTexts } from '../../../support/errors.js'
import { finger, mouse } from '../../../support/pointer.js'
import { outline, produce, showTree } from './page.js'

const FRUIT = 'Fruit(Apple Berries(Currant Élderberry) Pear)'
const HERBS = 'Herbs(Basil Bay leaf)'
const UNMOVED = `${FRUIT} ${HERBS} Nuts`

function setUp(props) {
  const onMove = vi.fn()
  const view = showTree({ open: ['Fruit', 'Herbs'], reorderable: true, onMove, ...props })
  /** A point so far down a row, and so far from its start. */
  function pointIn(name, depth, offset = 150) {
    const { left, right, top, height } = view.row(name).getBoundingClientRect()
    return { x: props?.dir === 'rtl' ? right - offset : left + offset, y: top + height * depth }
  }
  async function dragTo(name, point) {
    await mouse.move(pointIn(name, 0.5))
    await mouse.down()
    await mouse.move(point, 3)
  }
  return { ...view, onMove, pointIn, dragTo, order: () => outline(view.items.current) }
}

describe('with Alt', () => {
  test.each([
    ['Up', 'Nuts', `${FRUIT} Nuts ${HERBS}`, 'Moved to position 2 of 3'],
    ['Down', 'Fruit', `${HERBS} ${FRUIT} Nuts`, 'Moved to position 2 of 3'],
    [
      'Left',
      'Basil',
      `${FRUIT} Herbs(Bay leaf) Basil Nuts`,
      'Moved to the top level, position 3 of 4',
    ],
    [
      'Right',
      'Pear',
      `Fruit(Apple Berries(Currant Élderberry Pear)) ${HERBS} Nuts`,
      'Moved into Berries, position 3 of 3',
    ],
    ['Up', 'Apple', UNMOVED, 'It cannot be moved there'],
    ['Down', 'Nuts', UNMOVED, 'It cannot be moved there'],
    ['Left', 'Herbs', UNMOVED, 'It cannot be moved there'],
    ['Right', 'Bay leaf', UNMOVED, 'It cannot be moved there'],
  ])('%s on %s gives %s', async (arrow, name, expected, text) => {
    const { press, order, said, focused } = setUp()
    await press(`{Alt>}{Arrow${arrow}}{/Alt}`, name)
    expect([order(), said(), focused()]).toEqual([expected, text, name])
  })

  test('the arrows are mirrored in right-to-left', async () => {
    const { press, order } = setUp({ dir: 'rtl' })
    await press('{Alt>}{ArrowLeft}{/Alt}', 'Nuts')
    expect(order()).toBe(`${FRUIT} Herbs(Basil Bay leaf Nuts)`)
  })

  test.each([
    { reorderable: false },
    { canMove: ({ index }) => index !== 1 },
    { itemDisabled: ({ name }) => name === 'Nuts' },
  ])('%o refuses', async (props) => {
    const { press, order, onMove } = setUp(props)
    await press('{Alt>}{ArrowUp}{/Alt}', 'Nuts')
    expect(order()).toBe(UNMOVED)
    expect(onMove).not.toHaveBeenCalled()
  })

  test('items that it cannot write are left to onMove, which it then needs', async () => {
    const items = produce()
    const { press, names, onMove, host } = setUp({ items: () => items, open: [] })
    await press('{Alt>}{ArrowRight}{/Alt}', 'Nuts')
    expect(onMove.mock.calls).toEqual([[{ items: [items[2]], parent: items[1], index: 2 }]])
    expect(names('[aria-level="1"]')).toEqual(['Fruit', 'Herbs', 'Nuts'])
    host.unmount()
    await setUp({ items: () => items, onMove: undefined }).press('{Alt>}{ArrowUp}{/Alt}', 'Nuts')
    expect(takeErrorTexts()).toEqual([expect.stringContaining('needs onMove')])
  })

  test('no run of moves loses or repeats an item, or changes the old list', async () => {
    const { press, items, order, focused } = setUp()
    const first = items.current
    const words = () =>
      order()
        .match(/[^ ()]+/g)
        .toSorted()
    const before = words()
    const arrows = fc.sample(fc.constantFrom('Up', 'Down', 'Left', 'Right'), {
      numRuns: 40,
      seed: 7,
    })
    await press(`{Alt>}${arrows.map((arrow) => `{Arrow${arrow}}`).join('')}{/Alt}`, 'Berries')
    expect(items.current).not.toBe(first)
    expect([words(), outline(first), focused()]).toEqual([before, UNMOVED, 'Berries'])
  })
})

describe('a drag', () => {
  test.each([
    ['Apple', 0.1, 150, 'before', `Fruit(Nuts Apple Berries(Currant Élderberry) Pear) ${HERBS}`],
    ['Berries', 0.5, 150, 'inside', `Fruit(Apple Berries(Currant Élderberry Nuts) Pear) ${HERBS}`],
    ['Herbs', 0.9, 150, 'after', `${FRUIT} Herbs(Nuts Basil Bay leaf)`],
    ['Pear', 0.9, 150, 'after', `Fruit(Apple Berries(Currant Élderberry) Pear Nuts) ${HERBS}`],
    ['Pear', 0.9, 8, 'after', `${FRUIT} Nuts ${HERBS}`],
  ])('to %s, %f down and %i in, drops %s', async (name, depth, offset, side, expected) => {
    const { dragTo, pointIn, row, order, focused, names } = setUp()
    await dragTo('Nuts', pointIn(name, depth, offset))
    await expect.element(row(name)).toHaveAttribute('data-drop', side)
    await mouse.up()
    expect([order(), focused(), names('[data-drop], [data-dragged]')]).toEqual([
      expected,
      'Nuts',
      [],
    ])
  })

  test('in right-to-left, the level follows the pointer too', async () => {
    const { dragTo, pointIn, order } = setUp({ dir: 'rtl' })
    await dragTo('Nuts', pointIn('Pear', 0.9, 8))
    await mouse.up()
    expect(order()).toBe(`${FRUIT} Nuts ${HERBS}`)
  })

  test.each(['into itself', 'outside', 'with Escape'])(
    '%s moves and selects nothing',
    async (how) => {
      const selection = { mode: 'single', onChange: vi.fn() }
      const { dragTo, pointIn, press, order } = setUp({ selection })
      const points = { 'into itself': pointIn('Berries', 0.5), outside: pointIn('Nuts', 4) }
      await dragTo('Fruit', points[how] ?? pointIn('Nuts', 0.9))
      if (how === 'with Escape') await press('{Escape}')
      await mouse.up()
      expect(order()).toBe(UNMOVED)
      expect(selection.onChange).not.toHaveBeenCalled()
    },
  )

  test('takes the selection along, each item once', async () => {
    const value = storeOf(['Basil', 'Nuts', 'Herbs', 'Pear'])
    const { dragTo, pointIn, order } = setUp({ selection: { mode: 'multi', value } })
    await dragTo('Nuts', pointIn('Apple', 0.1))
    await mouse.up()
    expect(order()).toBe(`Fruit(Pear ${HERBS} Nuts Apple Berries(Currant Élderberry))`)
  })

  test('opens the item that it rests on', async () => {
    const { dragTo, pointIn, names } = setUp()
    await dragTo('Nuts', pointIn('Berries', 0.5))
    await expect.poll(names).toContain('Currant')
    await mouse.up()
  })

  test('scrolls at the edge, far past the rows that existed', async () => {
    const items = storeOf(Array.from({ length: 60 }, (_, index) => ({ name: `Bin ${index}` })))
    const { dragTo, scroller, focused } = setUp({ items, css: { height: '200px' } })
    const { left, bottom } = scroller.getBoundingClientRect()
    await dragTo('Bin 1', { x: left + 100, y: bottom - 2 })
    const end = 60 * 32 - scroller.clientHeight
    await expect.poll(() => scroller.scrollTop, { timeout: 20_000 }).toBe(end)
    await mouse.up()
    expect([items.current.at(-1).name, focused()]).toEqual(['Bin 1', 'Bin 1'])
  })

  test('by a finger starts once it has rested', async () => {
    const { pointIn, row, order } = setUp()
    await finger.down(pointIn('Nuts', 0.5))
    await expect.element(row('Nuts')).toHaveAttribute('data-dragged')
    await finger.move(pointIn('Basil', 0.5))
    await finger.move(pointIn('Fruit', 0.1))
    await expect.element(row('Fruit')).toHaveAttribute('data-drop', 'before')
    await finger.up()
    await expect.poll(order).toBe(`Nuts ${FRUIT} ${HERBS}`)
  })
})
