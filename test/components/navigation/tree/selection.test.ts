import { storeOf } from 'tinct-ui'
import { describe, expect, test, vi } from 'vitest'
import { finger, mouse } from '../../../support/pointer.js'
import { emulate, expectAccessible, styleOf } from '../../../support/view.js'
import { showTree } from './page.js'

function setUp(mode, first, props) {
  const value = storeOf(first)
  const onChange = vi.fn()
  return {
    value,
    onChange,
    ...showTree({ open: ['Fruit'], selection: { mode, value, onChange }, ...props }),
  }
}
const disable = (name) => ({ itemDisabled: (item) => item.name === name })

describe('single', () => {
  test('a click, Space and Enter select, and the arrows and the chevron do not', async () => {
    const { onChange, byRole, press, toggleOf, expanded } = setUp('single', null)
    await byRole('Apple').click()
    await press('{ArrowDown}{ArrowDown}  {End}{Enter}')
    await mouse.click(toggleOf('Herbs'))
    expect(onChange.mock.calls.flat()).toEqual(['Apple', 'Pear', 'Nuts'])
    expect(expanded.current).toEqual(['Fruit', 'Herbs'])
  })

  test('it shows what the store holds, in forced colours too', async () => {
    const { value, onChange, names, row } = setUp('single', 'Apple')
    value.set('Nuts')
    expect(names('[aria-selected=true]')).toEqual(['Nuts'])
    expect(onChange).not.toHaveBeenCalled()
    await emulate({ forcedColors: 'active' })
    expect(styleOf(row('Nuts')).backgroundColor).not.toBe(styleOf(row('Pear')).backgroundColor)
  })

  test('a disabled item takes the focus, and is not selected', async () => {
    const { value, press, focused, row } = setUp('single', null, disable('Apple'))
    await press('{ArrowDown} ', 'Fruit')
    await mouse.click(row('Apple'))
    expect([focused(), value.current]).toEqual(['Apple', null])
  })
})

describe('multi', () => {
  test.each([
    ['Space toggles', ' {ArrowDown} {ArrowUp} ', ['Pear']],
    [
      'Shift and Down extend',
      '{Shift>}{ArrowDown}{ArrowDown}{/Shift}',
      ['Berries', 'Pear', 'Herbs'],
    ],
    [
      'Shift and Up take back',
      '{Shift>}{ArrowDown}{ArrowUp}{ArrowUp}{/Shift}',
      ['Apple', 'Berries'],
    ],
    ['Shift and Space span', ' {ArrowUp}{ArrowUp}{Shift>} {/Shift}', ['Fruit', 'Apple', 'Berries']],
    [
      'Ctrl, Shift and Home',
      '{Control>}{Shift>}{Home}{/Shift}{/Control}',
      ['Fruit', 'Apple', 'Berries'],
    ],
    [
      'Ctrl, Shift and End',
      '{Control>}{Shift>}{End}{/Shift}{/Control}',
      ['Berries', 'Pear', 'Herbs'],
    ],
    ['Ctrl and A', '{Control>}a{/Control}', ['Fruit', 'Apple', 'Berries', 'Pear', 'Herbs']],
    ['Ctrl and A twice', '{Control>}aa{/Control}', []],
  ])('%s, but never a disabled item', async (_, keys, expected) => {
    const { value, press, names, scroller } = setUp('multi', [], disable('Nuts'))
    await press(keys, 'Berries')
    expect(names('[aria-selected=true]')).toEqual(expected)
    expect(value.current.toSorted()).toEqual(expected.toSorted())
    expect(scroller).toHaveAttribute('aria-multiselectable', 'true')
  })

  test('a click selects one, Ctrl adds, Shift spans, and a finger toggles', async () => {
    const { value, byRole } = setUp('multi', ['Nuts'])
    await byRole('Fruit').click()
    await byRole('Pear').click({ modifiers: ['Control'] })
    await byRole('Nuts').click({ modifiers: ['Shift'] })
    expect(value.current).toEqual(['Fruit', 'Pear', 'Herbs', 'Nuts'])
    await finger.tap(byRole('Herbs'))
    await expect.poll(() => value.current).toEqual(['Fruit', 'Pear', 'Nuts'])
  })
})

describe('checkbox', () => {
  test('a parent follows its children, and checks those that are hidden too', async () => {
    const { value, host, names, byRole, press } = setUp('checkbox', [])
    await byRole('Berries').click()
    expect(value.current).toEqual(['Currant', 'Élderberry'])
    expect(names('[aria-checked=mixed]')).toEqual(['Fruit'])
    await expectAccessible(host)
    await press(' ', 'Fruit')
    expect(names('[aria-checked=true]')).toEqual(['Fruit', 'Apple', 'Berries', 'Pear'])
    await press(' ')
    expect(value.current).toEqual([])
  })

  test("a parent's key stands for all in it, and keys that it does not know are kept", async () => {
    const { value, names, byRole } = setUp('checkbox', ['Fruit', 'Elsewhere'])
    expect(names('[aria-checked=true]')).toEqual(['Fruit', 'Apple', 'Berries', 'Pear'])
    await byRole('Berries').click()
    expect(value.current).toEqual(['Apple', 'Pear', 'Elsewhere'])
  })

  test('a disabled child stays as it is, and does not stop its parent from clearing', async () => {
    const { value, press } = setUp('checkbox', [], disable('Berries'))
    await press(' ', 'Fruit')
    expect(value.current).toEqual(['Apple', 'Pear'])
    await press(' ')
    expect(value.current).toEqual([])
  })

  test('a range checks no more than it spans, and Ctrl and A all', async () => {
    const { value, press } = setUp('checkbox', [])
    await press('{Shift>}{ArrowDown}{/Shift}', 'Fruit')
    expect(value.current).toEqual(['Apple'])
    await press('{Control>}a{/Control}')
    expect(value.current).toHaveLength(7)
  })
})
