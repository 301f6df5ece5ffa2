import {
  effect,
  listen,
  menuCheckbox,
  menuGroup,
  menuItem,
  menuRadioGroup,
  renderEach,
  renderIf,
  storeOf,
} from 'tinct-ui'
import { light } from 'tinct-ui/themes'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { expectNoOverlayLeft } from '../../../support/overlays.js'
import { emulate, rgb, styleOf } from '../../../support/view.js'
import { click, item, named, openCount, press, rectOf, showMenu } from './page.js'

test.each([
  ['F2', 'F2'],
  ['Ctrl+Shift+S', 'Control+Shift+S'],
  ['⇧⌘⌫', 'Shift+Meta+Backspace'],
  ['Ctrl++', 'Control+Plus'],
])('the shortcut %s shows, and is no part of the name', async (shortcut, expected) => {
  showMenu({ content: () => menuItem({ shortcut }, 'Save') })
  await press('{Enter}')
  expect(item('Save')).toHaveTextContent(shortcut)
  expect(item('Save')).toHaveAttribute('aria-keyshortcuts', expected)
})

test("Mod in a shortcut shows as the system's own key", async () => {
  showMenu({ content: () => menuItem({ shortcut: 'Mod+S' }, 'Save') })
  await press('{Enter}')
  expect(item('Save')).toHaveTextContent(/(Ctrl|⌘)\+S$/)
})

describe('a link', () => {
  const link = (props) => () => menuItem({ href: '#help', ...props }, 'Help')
  const keepAddress = () => {
    const { href } = location
    onTestFinished(() => history.replaceState(null, '', href))
  }

  test.each([
    ['Enter', () => press('{Enter}')],
    ['Space', () => press(' ')],
    ['a click', () => click(item('Help'))],
  ])('is followed by %s', async (_, act) => {
    keepAddress()
    showMenu({ content: link() })
    await press('{Enter}')
    await act()
    await expect.poll(() => location.hash).toBe('#help')
    await expectNoOverlayLeft()
  })

  test.each([
    ['click', () => item('Help').click({ modifiers: ['Control'] })],
    ['Enter', () => press('{Control>}{Enter}{/Control}')],
  ])('leaves Ctrl with %s to the browser', async (_, act) => {
    showMenu({ content: link() })
    await press('{Enter}')
    let seen
    onTestFinished(
      listen(window, 'click', (event) => {
        seen = [event.target.closest('a').hash, event.ctrlKey, event.defaultPrevented]
        event.preventDefault() // A real tab would take the keys from the tests.
      }),
    )
    await act()
    expect(seen).toEqual(['#help', true, false])
  })

  test('has no address while it is disabled', async () => {
    const disabled = storeOf(true)
    showMenu({ content: link({ disabled }) })
    await press('{Enter}{Enter}')
    expect(item('Help')).not.toHaveAttribute('href')
    disabled.set(false)
    expect(item('Help')).toHaveAttribute('href', '#help')
    expect(item('Help')).toHaveFocus()
  })
})

test('a checkbox stays open on Space, and closes on Enter', async () => {
  const [value, onChange] = [storeOf(false), vi.fn()]
  showMenu({ content: () => menuCheckbox({ value, onChange }, 'Wrap') })
  await press('{Enter} ')
  expect(item('Wrap', 'checkbox')).toBeChecked()
  expect([value.current, openCount()]).toEqual([true, 1])
  await press('{Enter}')
  expect([value.current, openCount()]).toEqual([false, 0])
  value.set(true)
  expect(onChange.mock.calls).toEqual([[true], [false]])
})

test('without closeOnSelect it stays open', async () => {
  showMenu({ content: () => menuCheckbox({ closeOnSelect: false }, 'Wrap') })
  await click(named('Actions'))
  await click(item('Wrap', 'checkbox'))
  expect(item('Wrap', 'checkbox')).toBeChecked()
})

test('a radio group chooses one of its items, by key', async () => {
  const items = ['Name', 'Date', 'Size'].map((text, id) => ({ id, text }))
  const [value, onChange] = [storeOf({ ...items[0] }), vi.fn()]
  showMenu({
    content: () =>
      menuRadioGroup({
        label: 'Sort by',
        items,
        value,
        onChange,
        itemFormat: ({ text }) => text,
        itemKey: ({ id }) => id,
        itemDisabled: ({ id }) => id === 2,
      }),
  })
  const checked = page
    .getByRole('group', { name: 'Sort by' })
    .getByRole('menuitemradio', { checked: true })
  await press('{Enter} {End} ')
  expect(checked).toHaveTextContent('Name')
  await press('{ArrowUp} ')
  expect(checked).toHaveTextContent('Date')
  await press('{Home}{Enter}')
  expect([value.current, openCount()]).toEqual([items[0], 0])
  expect(onChange.mock.calls).toEqual([[items[1]], [items[0]]])
})

test('items may come and go while it is open, even the one with the focus', async () => {
  const [names, more] = [storeOf(['One', 'Two', 'Three']), storeOf(false)]
  const chosen = showMenu({
    content: (choose) => [
      renderIf(more, () => menuItem('Zero')),
      renderEach(names, { key: String }, (name) =>
        menuItem({ onSelect: () => choose(name.current) }, name),
      ),
    ],
  })
  await press('{Enter}{ArrowDown}')
  names.set(['One', 'Three'])
  await expect.element(item('Three')).toHaveFocus()
  more.set(true)
  await press('{Home}')
  expect(item('Zero')).toHaveFocus()
  await press('{End}{Enter}')
  expect(chosen).toEqual(['Three'])
})

test('what onSelect starts outlives the menu', async () => {
  const [count, seen] = [storeOf(0), []]
  const onSelect = () => effect(() => void seen.push(count.current))
  showMenu({ content: () => menuItem({ onSelect }, 'Watch') })
  await press('{Enter}{Enter}')
  await expectNoOverlayLeft()
  count.set(1)
  expect(seen).toEqual([0, 1])
})

test('labels line up, and a colour shows at rest and when active', async () => {
  showMenu({
    content: () => menuGroup(menuCheckbox('Wrap'), menuItem({ color: 'danger' }, 'Delete')),
  })
  await press('{Enter}')
  expect(rectOf(page.getByText('Delete')).x).toBe(rectOf(page.getByText('Wrap')).x)
  expect(styleOf(item('Delete')).color).toBe(rgb(light.colors.danger.main))
  await press('{End}')
  expect(styleOf(item('Delete')).color).toBe(rgb(light.colors.danger.highlightContrast))
})

test('the active and the checked item show under forced colours', async () => {
  await emulate({ forcedColors: 'active' })
  showMenu({ content: () => [menuCheckbox({ value: true }, 'On'), menuCheckbox('Off')] })
  await press('{Enter}')
  const looks = (name) => {
    const element = item(name, 'checkbox').element()
    return [styleOf(element).outlineStyle, styleOf(element.querySelector('svg')).visibility]
  }
  expect(looks('On')).toEqual(['solid', 'visible'])
  expect(looks('Off')).toEqual(['none', 'hidden'])
})
