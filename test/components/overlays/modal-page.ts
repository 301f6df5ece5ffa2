import { button, inputField, modal, storeOf } from 'tinct-ui'
import { page } from 'vitest/browser'
import { motionEnded, show } from '../../support/view.js'

export const named = (name) => page.getByRole('button', { name, exact: true })
export const dialog = page.getByRole('dialog', { name: 'Edit' })
export const BACKDROP = { x: 5, y: 5 }
export const isOpen = (name = 'Edit') =>
  [...document.querySelectorAll(':modal h2')].some((title) => title.textContent === name)

export async function openEditor(
  props = {},
  content = () => inputField({ 'aria-label': 'Name' }),
  component = modal,
) {
  const open = storeOf(false)
  show(() => [
    button({ onClick: () => open.set(true) }, 'Open'),
    component(
      {
        title: 'Edit',
        open,
        footer: (close) => button({ onClick: () => close() }, 'Done'),
        ...props,
      },
      content,
    ),
  ])
  await named('Open').click()
  await motionEnded()
  return open
}
