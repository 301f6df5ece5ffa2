import { button, flex, inputField, modal, openModal, storeOf, tooltip } from 'tinct-ui'
import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { expectNoOverlayLeft, isOnTop } from '../../support/overlays.js'
import { finger, mouse } from '../../support/pointer.js'
import { motionEnded, show } from '../../support/view.js'

const named = (name) => page.getByRole('button', { name })
const showing = () =>
  [...document.querySelectorAll('[role=tooltip]:not([data-leaving])')].map((tip) => tip.textContent)
const AWAY = { x: 900, y: 600 }

conformance('tooltip', (props) =>
  tooltip({ trigger: button('Save'), open: true, ...props }, 'Keeps your work'),
)

function showToolbar(props = {}, buttonProps = {}) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => vi.useRealTimers())
  const tool = (name) => tooltip({ trigger: button(buttonProps, name), ...props }, `About ${name}`)
  show(() => flex({ gap: 'giant', css: { padding: 100 } }, tool('Save'), tool('Print')))
}

test('the focus shows it at once as the description, and Escape hides it with the focus unmoved', async () => {
  showToolbar()
  await userEvent.tab()
  expect(named('Save')).toHaveAccessibleDescription('About Save')
  await userEvent.tab()
  expect(showing()).toEqual(['About Print'])
  await userEvent.keyboard('{Escape}')
  expect(showing()).toEqual([])
  expect(named('Print')).toHaveFocus()
  expect(named('Print')).not.toHaveAttribute('aria-describedby')
})

test('hovering shows it after the delay, and the next one at once', async () => {
  showToolbar()
  await mouse.move(named('Save'))
  vi.advanceTimersByTime(399)
  expect(showing()).toEqual([])
  vi.advanceTimersByTime(1)
  expect(showing()).toEqual(['About Save'])
  await mouse.move(named('Print'))
  expect(showing()).toEqual(['About Print'])
  await userEvent.keyboard('{Escape}')
  expect(showing()).toEqual([])
})

test('a pointer that only passes shows nothing', async () => {
  showToolbar()
  await mouse.move(named('Save'))
  await mouse.move(AWAY)
  vi.advanceTimersByTime(1000)
  expect(showing()).toEqual([])
})

test('it can be hovered, and goes when the pointer leaves it', async () => {
  showToolbar()
  await mouse.move(named('Save'))
  vi.advanceTimersByTime(400)
  await motionEnded()
  await mouse.move(page.getByRole('tooltip'), 8)
  vi.advanceTimersByTime(5000)
  expect(showing()).toEqual(['About Save'])
  await mouse.move(AWAY)
  vi.advanceTimersByTime(200)
  expect(showing()).toEqual([])
})

test('shown by the focus, it stays when the pointer leaves', async () => {
  showToolbar()
  await userEvent.tab()
  await mouse.move(named('Save'))
  await mouse.move(AWAY)
  vi.advanceTimersByTime(1000)
  expect(showing()).toEqual(['About Save'])
})

test('a click shows nothing, nor does the focus that a dialog gives back', async () => {
  showToolbar({}, { onClick: () => openModal({ title: 'Edit' }, () => 'Text') })
  await mouse.click(named('Save'))
  await userEvent.keyboard('{Escape}')
  expect(named('Save')).toHaveFocus()
  expect(showing()).toEqual([])
})

test('a tap acts; a long press shows it and does not act', async () => {
  const onClick = vi.fn()
  showToolbar({}, { onClick })
  await finger.down(named('Save'))
  vi.advanceTimersByTime(500)
  await finger.up()
  expect(showing()).toEqual(['About Save'])
  await finger.tap(named('Print'))
  vi.useRealTimers()
  await expect
    .poll(() => onClick.mock.calls.map(([{ target }]) => target.textContent))
    .toEqual(['Print'])
  expect(showing()).toEqual([])
})

test('disabled keeps it away', async () => {
  showToolbar({ disabled: true })
  await userEvent.tab()
  expect(showing()).toEqual([])
})

test("it describes the input inside a field, and does not repeat a button's name", async () => {
  show(() => [
    tooltip({ trigger: inputField() }, 'In full'),
    tooltip({ trigger: button({ 'aria-label': 'Save' }) }, 'Save'),
  ])
  await userEvent.tab()
  expect(page.getByRole('textbox')).toHaveAccessibleDescription('In full')
  await userEvent.tab()
  expect(showing()).toEqual(['Save'])
  expect(named('Save')).not.toHaveAttribute('aria-describedby')
})

test('in a modal it is on top, and takes the first Escape', async () => {
  const open = storeOf(true)
  show(() =>
    modal({ title: 'Edit', open }, () => [
      button('First'),
      tooltip({ trigger: button('Save') }, 'About'),
    ]),
  )
  await motionEnded()
  await userEvent.tab()
  await motionEnded()
  expect(isOnTop(page.getByRole('tooltip'))).toBe(true)
  await userEvent.keyboard('{Escape}')
  expect([showing(), open.current]).toEqual([[], true])
  await userEvent.keyboard('{Escape}')
  await expectNoOverlayLeft()
})
