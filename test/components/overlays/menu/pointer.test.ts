import { h, menuItem } from 'tinct-ui'
import { describe, expect, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { expectNoOverlayLeft, isOnTop } from '../../../support/overlays.js'
import { centerOf, finger, mouse } from '../../../support/pointer.js'
import { motionEnded, shadowRoot } from '../../../support/view.js'
import { click, holdTime, item, named, openCount, panel, press, rectOf, showMenu } from './page.js'

const FAR = { x: 600, y: 600 }

async function rest(time = 1000) {
  vi.advanceTimersByTime(time)
  await motionEnded()
}

test('a click opens it with no item active, and the focus follows the mouse', async () => {
  const chosen = showMenu()
  await click(named('Actions'))
  expect(panel('Actions')).toHaveFocus()
  await mouse.move(item('Save as'))
  expect(item('Save as')).toHaveAttribute('data-active')
  await mouse.move(FAR)
  expect(panel('Actions')).toHaveFocus()
  await click(item('Save'))
  await click(page.getByRole('separator'))
  expect([chosen, openCount()]).toEqual([[], 1])
  await click(item('Rename'))
  expect(chosen).toEqual(['Rename'])
  expect(named('Actions')).toHaveFocus()
  await expectNoOverlayLeft()
})

test.each([
  ['its trigger', () => click(named('Actions'))],
  ['a click outside', () => click(FAR)],
  ['a tap outside', () => finger.tap(FAR)],
])('%s closes it with its submenu', async (_, act) => {
  const onOpenChange = vi.fn()
  showMenu({ onOpenChange })
  await click(named('Actions'))
  await click(item('Share'))
  expect(openCount()).toBe(2)
  await act()
  await expectNoOverlayLeft()
  expect(onOpenChange.mock.calls).toEqual([[true], [false]])
})

test('a submenu opens when the mouse rests on its item, and not when it passes', async () => {
  const parent = shadowRoot()
  showMenu({ parent })
  await click(named('Actions'))
  holdTime()
  await mouse.move(item('Share'))
  await mouse.move(item('Rename'))
  await rest()
  expect(openCount(parent)).toBe(1)
  await mouse.move(item('Share'))
  await rest(200)
  expect(openCount(parent)).toBe(2)
  expect(item('Share')).toHaveAttribute('data-active')
  await press('{ArrowRight}')
  expect(item('Email')).toHaveAttribute('data-active')
})

describe.each(['ltr', 'rtl'])('on the way to a submenu in %s', (dir) => {
  async function openShare() {
    const chosen = showMenu({ wrap: (view) => h.div({ dir }, view()) })
    await click(named('Actions'))
    holdTime()
    await mouse.move(item('Share'))
    await rest()
    return chosen
  }
  const farEndOf = (name) => {
    const { left, right } = rectOf(item(name))
    return { x: dir === 'ltr' ? right - 10 : left + 10, y: centerOf(item(name)).y }
  }

  test('the mouse may cross other items', async () => {
    const chosen = await openShare()
    await mouse.move(farEndOf('Save as'), 8)
    expect(item('Share')).toHaveFocus()
    await mouse.move(item('Fax'), 4)
    await rest()
    await click(item('Fax'))
    expect(chosen).toEqual(['Fax'])
  })

  test('stopping on one of them gives it the focus', async () => {
    await openShare()
    await mouse.move(farEndOf('Save as'), 8)
    await rest()
    expect(item('Save as')).toHaveFocus()
    expect(openCount()).toBe(1)
  })

  test('going straight down does so at once', async () => {
    await openShare()
    await mouse.move(item('Save as'), 8)
    expect(item('Save as')).toHaveFocus()
    expect(openCount()).toBe(1)
  })
})

test('a resting mouse leaves the highlight to the keys while the list scrolls', async () => {
  showMenu({ content: () => Array.from({ length: 90 }, (_, index) => menuItem(`Row ${index}`)) })
  await click(named('Actions'))
  const place = centerOf(item('Row 3'))
  await mouse.move(place)
  await press('{End}{ArrowUp}')
  await mouse.move(place)
  await motionEnded()
  expect(item('Row 88')).toHaveFocus()
  await mouse.move(FAR)
  expect(item('Row 88')).toHaveFocus()
})

test('a key calls off the submenu that the mouse was about to open', async () => {
  showMenu()
  await click(named('Actions'))
  holdTime()
  await mouse.move(item('Share'))
  await press('{ArrowDown}')
  await rest()
  expect(openCount()).toBe(1)
})

test('on a phone every level is on the screen, and works by touch', async () => {
  await page.viewport(375, 667)
  const chosen = showMenu()
  async function tap(target) {
    await finger.tap(target)
    await motionEnded()
  }
  await tap(named('Actions'))
  for (const count of [2, 1, 2]) {
    await tap(item('Share'))
    await expect.poll(openCount).toBe(count)
  }
  await tap(item('Chat'))
  for (const name of ['Actions', 'Share', 'Chat']) {
    expect(rectOf(panel(name)).left).toBeGreaterThanOrEqual(0)
    expect(rectOf(panel(name)).right).toBeLessThanOrEqual(375)
  }
  expect(isOnTop(item('Client'))).toBe(true)
  await tap(item('Client'))
  expect(chosen).toEqual(['Client'])
  await expectNoOverlayLeft()
})
