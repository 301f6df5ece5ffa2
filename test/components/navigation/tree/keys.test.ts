import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { mouse } from '../../../support/pointer.js'
import { showTree } from './page.js'

test.each([
  ['{ArrowDown}', 'Berries', 'Pear'],
  ['{ArrowDown}', 'Nuts', 'Nuts'],
  ['{ArrowUp}', 'Herbs', 'Pear'],
  ['{ArrowUp}', 'Fruit', 'Fruit'],
  ['{Home}', 'Pear', 'Fruit'],
  ['{End}', 'Apple', 'Nuts'],
  ['{PageDown}', 'Apple', 'Nuts'],
  ['{PageUp}', 'Pear', 'Fruit'],
  ['{ArrowRight}', 'Fruit', 'Apple'],
  ['{ArrowRight}', 'Apple', 'Apple'],
  ['{ArrowLeft}', 'Apple', 'Fruit'],
  ['{ArrowLeft}', 'Berries', 'Fruit'],
  ['{ArrowLeft}', 'Herbs', 'Herbs'],
  ['p', 'Nuts', 'Pear'],
  ['c', 'Fruit', 'Fruit'],
])('%s goes from %s to %s, and opens nothing', async (keys, from, to) => {
  const { press, focused, expanded } = showTree({ open: ['Fruit'] })
  await press(keys, from)
  expect(focused()).toBe(to)
  expect(expanded.current).toEqual(['Fruit'])
})

test.each([
  ['ltr', '{ArrowRight}', '{ArrowLeft}'],
  ['rtl', '{ArrowLeft}', '{ArrowRight}'],
  ['ltr', '{Enter}', '{Enter}'],
  ['ltr', ' ', ' '],
])('in %s, %s opens and %s closes', async (dir, open, close) => {
  const { press, names, focused } = showTree({ dir })
  await press(open, 'Herbs')
  expect([names(), focused()]).toEqual([['Fruit', 'Herbs', 'Basil', 'Bay leaf', 'Nuts'], 'Herbs'])
  await press(close)
  expect([names(), focused()]).toEqual([['Fruit', 'Herbs', 'Nuts'], 'Herbs'])
})

test('an asterisk opens the siblings, and nothing below them', async () => {
  const onExpandedChange = vi.fn()
  const { press, focused } = showTree({ onExpandedChange })
  await press('*', 'Nuts')
  expect(onExpandedChange.mock.calls).toEqual([[['Fruit', 'Herbs']]])
  expect(focused()).toBe('Nuts')
})

test.each([
  ['el', 'Élderberry'],
  ['bb', 'Basil'],
  ['bay l', 'Bay leaf'],
])('typing "%s" finds %s, and selects nothing', async (text, name) => {
  const selection = { mode: 'multi', onChange: vi.fn() }
  const { press, focused } = showTree({ open: ['Fruit', 'Berries', 'Herbs'], selection })
  await press(text, 'Fruit')
  expect(focused()).toBe(name)
  expect(selection.onChange).not.toHaveBeenCalled()
})

test('it is one stop for Tab: at first the selected item, and then the last focused', async () => {
  const { host, press, focused } = showTree({ selection: { mode: 'single', value: 'Herbs' } })
  host.querySelector('button').focus()
  await press('{Tab}')
  expect(focused()).toBe('Herbs')
  await press('{ArrowDown}{Tab}')
  expect(document.activeElement).toHaveTextContent('After')
  await userEvent.tab({ shift: true })
  expect(focused()).toBe('Nuts')
})

test('Enter and a double click activate, but not a disabled item', async () => {
  const onActivate = vi.fn()
  const itemDisabled = ({ name }) => name === 'Nuts'
  const { press, byRole, expanded } = showTree({
    onActivate,
    itemDisabled,
    selection: { mode: 'single' },
  })
  await press('{Enter}', 'Fruit')
  await mouse.doubleClick(byRole('Herbs'))
  await press('{Enter}', 'Nuts')
  expect(onActivate.mock.calls.map(([{ name }]) => name)).toEqual(['Fruit', 'Herbs'])
  expect(expanded.current).toEqual([])
})

test('the focus goes to the parent that hides it, or to the neighbour of an item that has gone', async () => {
  const { row, items, expanded, focused } = showTree({ open: ['Fruit', 'Berries'] })
  row('Currant').focus()
  expanded.set(['Berries'])
  await expect.poll(focused).toBe('Fruit')
  row('Herbs').focus()
  items.update((list) => list.filter(({ name }) => name !== 'Herbs'))
  await expect.poll(focused).toBe('Nuts')
})
