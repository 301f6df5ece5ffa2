import { button, menu, menuDivider, menuItem, submenu } from 'tinct-ui'
import { onTestFinished, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { mouse } from '../../../support/pointer.js'
import { motionEnded, show } from '../../../support/view.js'

export const named = (name) => page.getByRole('button', { name, exact: true })
export const item = (name, kind = '') => page.getByRole(`menuitem${kind}`, { name, exact: true })
export const panel = (name) => page.getByRole('menu', { name, exact: true })
export const rectOf = (locator) => locator.element().getBoundingClientRect()
export const press = (keys) => userEvent.keyboard(keys)

/** How many panels are open. One that is fading out is not. */
export const openCount = (root = document) =>
  root.querySelectorAll('[role=menu]:not([inert] *)').length

/** Items that pass their text to `chosen`. */
export function fileItems(chosen = () => {}) {
  const action = (text, props) => menuItem({ onSelect: () => chosen(text), ...props }, text)
  return [
    action('Rename'),
    submenu({ label: 'Share' }, () => [
      action('Email'),
      submenu({ label: 'Chat' }, () => [action('Team'), action('Client')]),
      action('Print'),
      action('Fax'),
    ]),
    action('Save', { disabled: true }),
    menuDivider(),
    action('Save as'),
    action('Éditer'),
  ]
}

/** Shows a menu between two buttons, with the focus on its trigger. Returns what gets chosen. */
export function showMenu({ content = fileItems, wrap = (view) => view(), parent, ...props } = {}) {
  const chosen = []
  const view = () => [
    button('Before'),
    menu({ trigger: button('Actions'), ...props }, () => content((text) => chosen.push(text))),
    button('After'),
  ]
  show(() => wrap(view), parent)
  named('Actions').query()?.focus()
  return chosen
}

/** Clicks with the real mouse, and waits for what that opens to stand still. */
export async function click(target, which) {
  await mouse.click(target, which)
  await motionEnded()
}

/** Stops the clock, so that a delay passes only when the test says so. */
export function holdTime() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => vi.useRealTimers())
}
