import { h, storeOf } from 'tinct-ui'
import { popover } from 'tinct-ui/headless'
import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { show } from '../support/view.js'

test('closing a layer takes the focus back at once from layers deep within it', async () => {
  const open = storeOf(false)
  const opens = (text, content, options) =>
    h.button({ ref: (trigger) => popover({ trigger, ...options }, () => h.div(content())) }, text)
  show(() => opens('One', () => opens('Two', () => opens('Three', () => h.input())), { open }))
  await userEvent.keyboard('{Tab}{Enter}{Enter}{Enter}')
  expect(page.getByRole('textbox')).toHaveFocus()
  open.set(false)
  expect(page.getByRole('button', { name: 'One' })).toHaveFocus()
})
