import { button, contextMenu, h, listen, menuItem, modal, storeOf } from 'tinct-ui'
import { expect, onTestFinished, test } from 'vitest'
import { page, server } from 'vitest/browser'
import { conformance } from '../../../support/conformance.js'
import { expectNoOverlayLeft, isOnTop } from '../../../support/overlays.js'
import { centerOf, finger } from '../../../support/pointer.js'
import { motionEnded, shadowRoot, show } from '../../../support/view.js'
import { click, fileItems, item, named, openCount, panel, press, rectOf } from './page.js'

const area = (...children) => h.div({ id: 'area', css: { height: 400 } }, children)
const corner = () => ({ x: rectOf(panel('File')).x, y: rectOf(panel('File')).y })
const near = ({ x, y }) => ({ x: expect.closeTo(x, -1), y: expect.closeTo(y, -1) })

conformance('menu', (props) =>
  contextMenu({ target: button('File'), open: true, 'aria-label': 'File', ...props }, () =>
    fileItems(),
  ),
)

function showArea({ wrap = (view) => view(), parent, ...props } = {}) {
  const log = []
  const note = (text) => log.push(text)
  const view = () => [
    contextMenu(
      {
        target: area(button('One'), button({ onClick: () => note('click') }, 'Two')),
        'aria-label': 'File',
        ...props,
      },
      (_, subject) => (note(subject.id || subject.textContent), fileItems(note)),
    ),
    button('After'),
  ]
  show(() => wrap(view), parent)
  return log
}

/** Notes for each right click whether the browser's own menu was kept away. */
function watchNativeMenu() {
  const prevented = []
  onTestFinished(listen(window, 'contextmenu', (event) => prevented.push(event.defaultPrevented)))
  return prevented
}

test.each([
  ['the page', () => document.body],
  ['a shadow root', shadowRoot],
])('in %s a right click opens it at the pointer, and another moves it', async (_, makeParent) => {
  const parent = makeParent()
  const [log, prevented] = [showArea({ parent }), watchNativeMenu()]
  for (const point of [
    { x: 300, y: 200 },
    { x: 50, y: 100 },
  ]) {
    await click(point, 'right')
    await expect.poll(corner).toEqual(near(point))
    expect(openCount(parent)).toBe(1)
  }
  await click(item('Rename'))
  expect(log).toEqual(['area', 'area', 'Rename'])
  expect(prevented).toEqual([true, true])
  await expectNoOverlayLeft()
})

test('a click on the target closes it', async () => {
  showArea()
  await click({ x: 300, y: 200 }, 'right')
  expect(panel('File')).toHaveFocus()
  await click({ x: 50, y: 100 })
  await expectNoOverlayLeft()
})

test('a target that takes no focus has it back, and is left as it was', async () => {
  showArea()
  await click({ x: 300, y: 200 }, 'right')
  await press('{Escape}')
  expect(document.activeElement.id).toBe('area')
  await press('{Tab}')
  expect(named('One')).toHaveFocus()
  expect(document.getElementById('area')).not.toHaveAttribute('tabindex')
})

test.for(['{Shift>}{F10}{/Shift}', '{ContextMenu}'])(
  '%s opens it at the focus',
  async (keys, { skip }) => {
    skip(keys === '{ContextMenu}' && server.browser === 'firefox', 'WebDriver has no such key.')
    const log = showArea()
    await press(`{Tab}{Tab}${keys}`)
    await motionEnded()
    expect(item('Rename')).toHaveFocus()
    expect(corner()).toEqual(near({ x: rectOf(named('Two')).x, y: rectOf(named('Two')).bottom }))
    await press('{Escape}')
    expect(named('Two')).toHaveFocus()
    await press(`${keys}{Tab}`)
    expect(named('After')).toHaveFocus()
    expect(log).toEqual(['Two', 'Two'])
  },
)

test('a long press opens it on a phone, and clicks nothing', async () => {
  await page.viewport(375, 667)
  const log = showArea()
  await finger.down(named('Two'))
  await expect.poll(openCount, { timeout: 5000 }).toBe(1)
  await finger.up()
  await motionEnded()
  expect(corner()).toEqual(near(centerOf(named('Two'))))
  await finger.tap(item('Rename'))
  await expectNoOverlayLeft()
  expect(log).toEqual(['Two', 'Rename'])
})

test('it stays on the screen in a corner, and mirrors in right-to-left', async () => {
  showArea({ wrap: (view) => h.div({ dir: 'rtl' }, view()) })
  await click({ x: 400, y: 100 }, 'right')
  expect(rectOf(panel('File')).right).toBeCloseTo(400, -1)
  await click({ x: 20, y: 100 }, 'right')
  await expect.poll(corner).toEqual(near({ x: 20, y: 100 }))
})

test('in a modal it is on top, and Escape closes it alone', async () => {
  showArea({ wrap: (view) => modal({ title: 'Files', open: true }, view) })
  await motionEnded()
  await click(named('Two'), 'right')
  expect(isOnTop(item('Rename'))).toBe(true)
  await press('{Escape}')
  expect(named('Two')).toHaveFocus()
})

test('of targets within each other the innermost answers, unless it is disabled', async () => {
  const disabled = storeOf(false)
  const inner = () => contextMenu({ target: button('Row'), disabled }, () => menuItem('Inner'))
  show(() => contextMenu({ target: area(inner()) }, () => menuItem('Outer')))
  await click(named('Row'), 'right')
  await press('{End}')
  expect(item('Inner')).toHaveFocus()
  await press('{Escape}')
  await finger.down(named('Row'))
  await expect.poll(openCount, { timeout: 5000 }).toBe(1)
  await finger.up()
  await press('{End}')
  expect(item('Inner')).toHaveFocus()
  disabled.set(true)
  await click(named('Row'), 'right')
  await press('{End}')
  expect(item('Outer')).toHaveFocus()
})

test("disabled, it leaves the browser's own menu", async () => {
  showArea({ disabled: true })
  const event = new MouseEvent('contextmenu', { bubbles: true, cancelable: true })
  named('One').element().dispatchEvent(event)
  await press('{Tab}')
  expect([event.defaultPrevented, openCount()]).toEqual([false, 0])
})

test('bad input is named', () => {
  expect(() => contextMenu({ target: null }, fileItems)).toThrow('an element as its target')
})
