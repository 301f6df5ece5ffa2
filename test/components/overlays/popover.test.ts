import { button, h, inputField, modal, openConfirm, popover, storeOf } from 'tinct-ui'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { takeErrorTexts } from '../../support/errors.js'
import { expectNoOverlayLeft, isOnTop } from '../../support/overlays.js'
import { centerOf, finger, mouse } from '../../support/pointer.js'
import { motionEnded, shadowRoot, show } from '../../support/view.js'

const named = (name) => page.getByRole('button', { name, exact: true })
const panel = page.getByRole('dialog', { name: 'Share' })
const rectOf = (locator) => locator.element().getBoundingClientRect()
const isOpen = () => named('Share').element().ariaExpanded === 'true'
const form = (close) => [inputField({ 'aria-label': 'Email' }), button({ onClick: close }, 'Send')]
const at = (left, top) => button({ css: { position: 'fixed', left, top } }, 'Share')

conformance('popover', (props) =>
  popover({ trigger: button('Share'), title: 'Share it', open: true, ...props }, form),
)

async function openShare(props = () => ({}), content = form, parent = document.body) {
  show(
    () => [
      button('Before'),
      popover({ trigger: props().trigger ?? button('Share'), ...props() }, content),
      button('After'),
    ],
    parent,
  )
  await named('Share').click()
  await motionEnded()
}

describe('by keyboard', () => {
  test.each(['{Enter}', ' '])(
    '%j opens it with the focus inside, and Escape closes it',
    async (key) => {
      show(() => popover({ trigger: button('Share') }, form))
      await userEvent.keyboard(`{Tab}${key}`)
      expect(page.getByRole('textbox')).toHaveFocus()
      expect(named('Share')).toHaveAttribute('aria-haspopup', 'dialog')
      expect(named('Share')).toHaveAttribute('aria-controls', panel.element().id)
      await userEvent.keyboard('{Escape}')
      expect(named('Share')).toHaveFocus()
      expect(named('Share')).not.toHaveAttribute('aria-controls')
      await expectNoOverlayLeft()
    },
  )

  test('Tab treats it as lying after its trigger', async () => {
    await openShare()
    await userEvent.tab({ shift: true })
    expect(named('Share')).toHaveFocus()
    await userEvent.keyboard('{Tab}{Tab}')
    expect(named('Send')).toHaveFocus()
    await userEvent.tab()
    expect(named('After')).toHaveFocus()
    expect(isOpen()).toBe(false)
  })

  test('with only text it takes the focus itself, and Tab moves on', async () => {
    await openShare(undefined, () => 'Text')
    expect(panel).toHaveFocus()
    await userEvent.tab()
    expect(named('After')).toHaveFocus()
  })

  test('without takesFocus the focus stays', async () => {
    await openShare(() => ({ takesFocus: false }))
    expect(named('Share')).toHaveFocus()
  })
})

test.each([
  ['its trigger', () => named('Share').click()],
  ['close()', () => named('Send').click()],
  ['a click outside', () => mouse.click({ x: 900, y: 600 })],
  ['a tap outside', () => finger.tap({ x: 900, y: 600 })],
  ['the focus going elsewhere', () => named('Before').element().focus()],
])('%s closes it, in a shadow root too', async (_, act) => {
  const onOpenChange = vi.fn()
  await openShare(() => ({ onOpenChange }), form, shadowRoot())
  await page.getByRole('textbox').click()
  await act()
  expect(onOpenChange.mock.calls).toEqual([[true], [false]])
})

test('without closeOnOutside it stays', async () => {
  await openShare(() => ({ closeOnOutside: false }))
  await named('Before').click()
  expect(isOpen()).toBe(true)
})

test('it stays while a popover or a dialog that it opened is used', async () => {
  const ask = button({ onClick: () => openConfirm({ title: 'Sure?' }) }, 'Ask')
  await openShare(undefined, () => popover({ trigger: button('More') }, () => ask))
  await named('More').click()
  await named('Ask').click()
  await named('OK').click()
  expect(named('Ask')).toHaveFocus()
  await userEvent.keyboard('{Escape}')
  expect(named('More')).toHaveFocus()
  expect(isOpen()).toBe(true)
})

test('in a modal and a clipping box it is on top, takes input, and uses up the press that closes it', async () => {
  const open = storeOf(true)
  const clipped = { overflow: 'hidden', height: 44, transform: 'translate(0)' }
  show(() =>
    modal({ title: 'Edit', open }, () =>
      h.div({ css: clipped }, popover({ trigger: button('Share') }, form)),
    ),
  )
  await named('Share').click()
  await motionEnded()
  expect(isOnTop(named('Send'))).toBe(true)
  await userEvent.keyboard('ada')
  expect(page.getByRole('textbox')).toHaveValue('ada')
  await mouse.click({ x: 5, y: 5 })
  expect([isOpen(), open.current]).toEqual([false, true])
})

test('content that throws leaves it closed', async () => {
  await openShare(undefined, () => {
    throw new Error('Broken')
  })
  expect([isOpen(), takeErrorTexts()]).toEqual([false, ['Broken']])
  await expectNoOverlayLeft()
})

describe('its place', () => {
  const small = () => h.div({ css: { width: 120, height: 60 } })
  const sides = ['top', 'right', 'bottom', 'left']

  test.each(sides.flatMap((side) => [side, `${side}-start`, `${side}-end`]))(
    '%s',
    async (placement) => {
      await openShare(() => ({ trigger: at(480, 360), placement, offset: 12 }), small)
      const [anchor, box] = [rectOf(named('Share')), rectOf(panel)]
      const [side, alignment] = placement.split('-')
      expect(Math.abs(anchor[side] - box[sides[(sides.indexOf(side) + 2) % 4]])).toBeCloseTo(
        12,
        -0.3,
      )
      const [start, end] = /top|bottom/.test(side) ? ['left', 'right'] : ['top', 'bottom']
      const line = (rect) =>
        ({ start: rect[start], end: rect[end] })[alignment] ?? (rect[start] + rect[end]) / 2
      expect(line(box)).toBeCloseTo(line(anchor), -0.3)
    },
  )

  test('it flips and shifts to stay on screen, with its arrow at the anchor', async () => {
    await openShare(
      () => ({ trigger: at(10, 720), arrow: true }),
      () => h.div({ css: { width: 300, height: 60 } }),
    )
    expect([panel.element().dataset.side, rectOf(panel).left >= 8]).toEqual(['top', true])
    expect(centerOf(panel.element().querySelector('[data-part=arrow]')).x).toBeCloseTo(
      centerOf(named('Share')).x,
      -0.5,
    )
  })

  test('unless it is told not to', async () => {
    await openShare(() => ({ trigger: at(10, 720), flip: false, shift: false, fit: false }), small)
    expect([rectOf(panel).bottom > 800, rectOf(panel).left < 0]).toEqual([true, true])
  })

  test('it fits a phone and scrolls, though asked to lie beside its anchor', async () => {
    await page.viewport(375, 667)
    await openShare(
      () => ({ trigger: at(150, 100), placement: 'right' }),
      () => 'word '.repeat(900),
    )
    const { left, right, bottom, width } = rectOf(panel)
    expect([left >= 0, right <= 375, bottom <= 667, width > 300]).toEqual([true, true, true, true])
  })

  test('it runs custom middleware', async () => {
    await openShare(() => ({ middleware: [{ name: 'pin', fn: () => ({ x: 300, y: 200 }) }] }))
    expect(rectOf(panel)).toMatchObject({ x: 300, y: 200 })
  })

  test('it follows a separate anchor, and only while open', async () => {
    const open = storeOf(true)
    const anchor = h.div({
      style: { position: 'fixed', left: '400px', top: '100px', width: '10px', height: '10px' },
    })
    show(() => [anchor, popover({ anchor, open, 'aria-label': 'Share' }, small)])
    await expect.poll(() => rectOf(panel).top).toBe(116)
    anchor.style.top = '200px'
    await expect.poll(() => rectOf(panel).top).toBe(216)
    open.set(false)
    await expectNoOverlayLeft()
    const measured = vi.spyOn(anchor, 'getBoundingClientRect')
    anchor.style.top = '300px'
    await page.viewport(900, 700)
    await motionEnded()
    expect(measured).not.toHaveBeenCalled()
  })
})
