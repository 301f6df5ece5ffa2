import { button, h, menu, menuItem, modal, popover, submenu } from 'tinct-ui'
import { describe, expect, test } from 'vitest'
import { expectNoOverlayLeft, isOnTop } from '../../../support/overlays.js'
import { motionEnded, shadowRoot, show } from '../../../support/view.js'
import { fileItems, item, named, openCount, panel, press, rectOf, showMenu } from './page.js'

test.each([
  ['{Enter}', 'Rename'],
  [' ', 'Rename'],
  ['{ArrowDown}', 'Rename'],
  ['{ArrowUp}', 'Éditer'],
  ['{Enter}{ArrowDown}', 'Share'],
  ['{Enter}{ArrowDown}{ArrowDown}', 'Save'],
  ['{Enter}{ArrowUp}', 'Éditer'],
  ['{ArrowUp}{ArrowUp}', 'Save as'],
  ['{ArrowUp}{ArrowDown}', 'Rename'],
  ['{Enter}{End}', 'Éditer'],
  ['{ArrowUp}{Home}', 'Rename'],
  ['{Enter}{ArrowLeft}{ArrowRight}', 'Rename'],
  ['{Enter}s', 'Share'],
  ['{Enter}ss', 'Save'],
  ['{Enter}e', 'Éditer'],
  ['{Enter}x', 'Rename'],
  ['{Enter>3/}', 'Rename'],
])('%j leads to %s and chooses nothing', async (keys, name) => {
  const chosen = showMenu()
  await press(keys)
  expect(item(name)).toHaveFocus()
  expect([...document.querySelectorAll('[data-active]')]).toEqual([item(name).element()])
  expect(chosen).toEqual([])
})

test('a space within a search is part of it, and textValue stands in for the text', async () => {
  const chosen = showMenu({
    content: (choose) => [fileItems(choose), menuItem({ textValue: 'Zoom' }, '200%')],
  })
  await press('{Enter}')
  // Made up, as real keys may lie further apart than a search waits on a busy machine.
  const keys = [...'save '].map((key) => new KeyboardEvent('keydown', { key, cancelable: true }))
  for (const key of keys) document.activeElement.dispatchEvent(key)
  expect(item('Save as')).toHaveFocus()
  await press('{Home}z')
  expect(item('200%')).toHaveFocus()
  expect(chosen).toEqual([])
})

test('the trigger tells of its menu, and names it', async () => {
  showMenu()
  expect(named('Actions')).toHaveAttribute('aria-haspopup', 'menu')
  expect(named('Actions')).toHaveAttribute('aria-expanded', 'false')
  await press('{Enter}')
  expect(named('Actions')).toHaveAttribute('aria-expanded', 'true')
  expect(named('Actions')).toHaveAttribute('aria-controls', panel('Actions').element().id)
  await press('{Escape}')
  expect(named('Actions')).not.toHaveAttribute('aria-controls')
})

test.each(['{Enter}', ' ', '{Enter>3/}'])('%j chooses an item, once, and closes', async (key) => {
  const chosen = showMenu()
  await press(`{ArrowDown}${key}`)
  expect(chosen).toEqual(['Rename'])
  expect(named('Actions')).toHaveFocus()
  await expectNoOverlayLeft()
})

test('a disabled item and a disabled submenu take the focus and do nothing', async () => {
  const chosen = showMenu({
    content: (choose) => [
      menuItem({ disabled: true, onSelect: choose, onClick: choose }, 'Cut'),
      submenu({ label: 'More', disabled: true }, fileItems),
    ],
  })
  await press('{Enter}{Enter} {ArrowDown}{Enter} {ArrowRight}')
  expect(item('More')).toHaveFocus()
  expect(item('More')).toHaveAttribute('aria-disabled', 'true')
  expect([chosen, openCount()]).toEqual([[], 1])
})

test('a trigger that is loading stays shut', async () => {
  show(() => menu({ trigger: button({ loading: true }, 'Actions') }, () => fileItems()))
  await press('{Tab}{Enter}{ArrowDown}')
  expect(openCount()).toBe(0)
})

describe.each([
  ['ltr', '{ArrowRight}', '{ArrowLeft}'],
  ['rtl', '{ArrowLeft}', '{ArrowRight}'],
])('a submenu in %s', (dir, inward, outward) => {
  const wrap = (view) => h.div({ dir }, view())

  test.each([inward, '{Enter}', ' '])('%j opens it on the far side', async (key) => {
    showMenu({ wrap })
    await press(`{Enter}{ArrowDown}${outward}${key}`)
    expect(item('Email')).toHaveFocus()
    expect(item('Share')).toHaveAttribute('aria-expanded', 'true')
    await motionEnded()
    expect(rectOf(panel('Share')).x > rectOf(panel('Actions')).x).toBe(dir === 'ltr')
    expect(rectOf(item('Email')).y).toBeCloseTo(rectOf(item('Share')).y, 0)
  })

  test.each([outward, '{Escape}'])('%j closes one level', async (key) => {
    showMenu({ wrap })
    await press(`{Enter}{ArrowDown}${inward}{ArrowDown}${inward}${key}`)
    expect(item('Chat')).toHaveFocus()
    expect(openCount()).toBe(2)
    await press(key)
    expect(item('Share')).toHaveFocus()
    await press('{Escape}')
    expect(named('Actions')).toHaveFocus()
    await expectNoOverlayLeft()
  })
})

const DEEPEST = '{Enter}{ArrowDown}{Enter}{ArrowDown}{Enter}'

describe.each([
  ['the page', () => document.body],
  ['a shadow root', shadowRoot],
])('from the third level, in %s', (_, makeParent) => {
  test.each([
    ['{Tab}', 'After', []],
    ['{Shift>}{Tab}{/Shift}', 'Before', []],
    ['{Enter}', 'Actions', ['Team']],
  ])('%j closes all and goes to %s', async (keys, name, expected) => {
    const parent = makeParent()
    const chosen = showMenu({ parent })
    await press(DEEPEST)
    expect(openCount(parent)).toBe(3)
    await press(keys)
    expect(parent.getRootNode().activeElement).toBe(named(name).element())
    expect([chosen, openCount(parent)]).toEqual([expected, 0])
  })
})

test('Tab from the last stop of a modal goes round in it', async () => {
  show(() =>
    modal({ title: 'File', open: true, closeButton: false }, () => [
      button('First'),
      menu({ trigger: button('Actions') }, () => fileItems()),
    ]),
  )
  await press('{Tab}{Enter}{Tab}')
  expect(named('First')).toHaveFocus()
})

test('Tab from the last stop of a popover goes on after its trigger', async () => {
  show(() => [
    popover({ trigger: button('File') }, () =>
      menu({ trigger: button('Actions') }, () => fileItems()),
    ),
    button('After'),
  ])
  await press('{Tab}{Enter}{Enter}{Tab}')
  expect(named('After')).toHaveFocus()
  await expectNoOverlayLeft()
})

test('a long menu stays on the screen, and scrolls to the item that has the focus', async () => {
  showMenu({ content: () => Array.from({ length: 90 }, (_, index) => menuItem(`Row ${index}`)) })
  await press('{ArrowUp}')
  await expect.poll(() => isOnTop(item('Row 89'))).toBe(true)
  await motionEnded()
  expect(rectOf(panel('Actions')).bottom).toBeLessThanOrEqual(innerHeight)
  const perPage = Math.floor(panel('Actions').element().clientHeight / 32)
  await press('{Home}{PageDown}{PageDown}')
  expect(item(`Row ${2 * perPage}`)).toHaveFocus()
  expect(isOnTop(document.activeElement)).toBe(true)
  await press('{PageUp}')
  expect(item(`Row ${perPage}`)).toHaveFocus()
  expect(scrollY).toBe(0)
})
