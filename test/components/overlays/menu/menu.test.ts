import { Pencil } from 'lucide'
import {
  button,
  h,
  menu,
  menuCheckbox,
  menuItem,
  menuRadioGroup,
  modal,
  onCleanup,
  openModal,
  storeOf,
  submenu,
  themeScope,
  tooltip,
} from 'tinct-ui'
import {
  menu as headlessMenu,
  menuItem as headlessMenuItem,
  submenu as headlessSubmenu,
} from 'tinct-ui/headless'
import { dark, light } from 'tinct-ui/themes'
import { expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { conformance } from '../../../support/conformance.js'
import { takeErrorTexts } from '../../../support/errors.js'
import { expectNoOverlayLeft, isOnTop } from '../../../support/overlays.js'
import { motionEnded, rgb, show, styleOf } from '../../../support/view.js'
import { click, fileItems, item, named, openCount, panel, press, showMenu } from './page.js'

const opened = (props, content) =>
  menu({ trigger: button('Actions'), open: true, ...props }, content)

conformance('menu', (props) =>
  opened(props, () => [
    menuItem({ icon: Pencil, shortcut: 'F2', color: 'danger' }, 'Edit'),
    menuCheckbox({ value: true }, 'Wrap'),
    menuRadioGroup({ label: 'Sort by', items: ['Name', 'Date'], value: 'Name' }),
    fileItems(),
  ]),
)
conformance('menuItem', (props) =>
  opened({}, () => [
    h.div({ role: 'menuitem', tabIndex: -1 }, 'Takes the focus'),
    menuItem({ icon: Pencil, shortcut: 'F2', ...props }, 'Edit'),
  ]),
)

test('open is bound both ways, and the content lives only while it is true', async () => {
  const [open, built, ended] = [storeOf(false), vi.fn(), vi.fn()]
  showMenu({ open, content: () => (built(), onCleanup(ended), fileItems()) })
  expect(built).not.toHaveBeenCalled()
  open.set(true)
  expect(item('Rename')).toHaveFocus()
  await press('{Escape}')
  expect([open.current, built.mock.calls.length, ended.mock.calls.length]).toEqual([false, 1, 1])
})

test('it ends with its view, submenus and all', async () => {
  const host = show(() => menu({ trigger: button('Actions') }, () => fileItems()))
  await press('{Tab}{Enter}{ArrowDown}{Enter}')
  expect(openCount()).toBe(2)
  host.unmount()
  await expectNoOverlayLeft()
})

const clipped = (view) =>
  h.div({ css: { height: 44, overflow: 'hidden', transform: 'translateX(1px)' } }, view())
const inModal = (view) => modal({ title: 'File', open: true, size: 'small' }, view)

test.each([
  ['a clipping box', clipped],
  ['a modal', inModal],
])('in %s every level is on top and takes clicks', async (_, wrap) => {
  const chosen = showMenu({ wrap })
  await motionEnded()
  for (const target of [named('Actions'), item('Share'), item('Chat'), item('Client')]) {
    expect(isOnTop(target)).toBe(true)
    await click(target)
  }
  expect(chosen).toEqual(['Client'])
  expect(named('Actions')).toHaveFocus()
})

test('in a modal, Escape closes the menu first', async () => {
  showMenu({ wrap: inModal })
  await press('{Tab}{Enter}{Escape}')
  expect(named('Actions')).toHaveFocus()
  await press('{Escape}')
  await expectNoOverlayLeft()
})

test("every level has its opener's theme, and follows it", async () => {
  const theme = storeOf(dark)
  showMenu({ wrap: (view) => themeScope(theme, view) })
  await press('{Enter}{ArrowDown}{Enter}')
  const backgrounds = () => ['Actions', 'Share'].map((name) => styleOf(panel(name)).backgroundColor)
  expect(backgrounds()).toEqual(Array(2).fill(rgb(dark.colors.surfaceRaised)))
  theme.set(light)
  expect(backgrounds()).toEqual(Array(2).fill(rgb(light.colors.surfaceRaised)))
})

test('a modal from a submenu outlives it, and gives the focus to the trigger', async () => {
  const onSelect = () => openModal({ title: 'Rename' }, () => button('Done'))
  showMenu({
    wrap: (view) => themeScope(dark, () => h.div({ dir: 'rtl' }, view())),
    content: () => submenu({ label: 'More' }, () => menuItem({ onSelect }, 'Rename')),
  })
  await press('{Enter}{Enter}{Enter}')
  await expect.poll(() => document.querySelector('[role=menu]')).toBeNull()
  expect(named('Done')).toHaveFocus()
  expect(styleOf(page.getByRole('dialog'))).toMatchObject({
    direction: 'rtl',
    backgroundColor: rgb(dark.colors.surfaceRaised),
  })
  await press('{Escape}')
  expect(named('Actions')).toHaveFocus()
  await expectNoOverlayLeft()
})

test("the trigger's tooltip makes way, and stays away when the focus comes back", async () => {
  show(() => menu({ trigger: tooltip({ trigger: button('Actions') }, 'More') }, () => fileItems()))
  await press('{Tab}')
  await expect.element(page.getByRole('tooltip')).toBeVisible()
  await press('{ArrowDown}')
  await expect.element(page.getByRole('tooltip')).not.toBeInTheDocument()
  await press('{Escape}')
  expect(named('Actions')).toHaveFocus()
  await expectNoOverlayLeft()
})

function broken() {
  throw new Error('Broken')
}

test('content that throws is reported, and leaves the page usable', async () => {
  showMenu({ content: broken })
  await press('{Enter}')
  expect(takeErrorTexts()).toEqual(['Broken'])
  expect(named('Actions')).toHaveAttribute('aria-expanded', 'false')
  expect(named('Actions')).toHaveFocus()
  await expectNoOverlayLeft()
})

test('a submenu or an action that throws leaves the menu working', async () => {
  showMenu({
    content: () => [submenu({ label: 'More' }, broken), menuItem({ onSelect: broken }, 'Run')],
  })
  await press('{Enter}{Enter}')
  expect(item('More')).toHaveAttribute('aria-expanded', 'false')
  await press('{ArrowDown}{Enter}')
  expect(takeErrorTexts()).toEqual(['Broken', 'Broken'])
  await expectNoOverlayLeft()
})

test('bad input is named', () => {
  expect(() => menu({ trigger: 'Actions' }, fileItems)).toThrow('an element as its trigger')
  expect(() => menu({ trigger: h.button() }, [])).toThrow('a function that makes nodes')
  expect(() => menuItem('Alone')).toThrow('inside the function that gives a menu its content')
})

test("the behaviours work on one's own elements", async () => {
  const onSelect = vi.fn()
  const own = (text) => h.button({ ref: (it) => headlessMenuItem(it, { onSelect }) }, text)
  const more = (trigger) => headlessSubmenu({ trigger }, () => h.div(own('Deep')))
  const list = () => h.div(own('Copy'), h.button({ ref: more }, 'More'))
  show(() => h.button({ ref: (trigger) => headlessMenu({ trigger }, list) }, 'Actions'))
  await press('{Tab} {ArrowDown} ')
  expect(item('Deep')).toHaveFocus()
  await press(' ')
  expect(onSelect).toHaveBeenCalledOnce()
  expect(named('Actions')).toHaveFocus()
  await expectNoOverlayLeft()
})
