import { button, form, formControl, inputField, storeOf, submitButton, validation } from 'tinct-ui'
import { vi } from 'vitest'
import { page } from 'vitest/browser'
import { z } from 'zod'
import { show } from '../../support/view.js'

export const name = page.getByRole('textbox', { name: 'Name' })
export const email = page.getByRole('textbox', { name: 'Email' })
export const save = page.getByRole('button', { name: 'Save' })
export const summary = page.getByRole('group')
export const status = page.getByRole('status')

const schema = z.object({ name: z.string().min(1, 'Enter a name'), email: z.email('No address') })
export const ADA = { name: 'Ada', email: 'ada@example.com' }

export function setUp({ value = { name: '', email: '' }, check, parent, ...props } = {}, extra) {
  const store = storeOf(value, { validation: validation(schema, check ?? (() => {})) })
  const onSubmit = vi.fn(props.onSubmit)
  const view = () =>
    form(
      { ...props, store, onSubmit },
      formControl({ label: 'Name', required: true }, inputField({ value: store.at('name') })),
      formControl({ label: 'Email' }, inputField({ value: store.at('email'), name: 'mail' })),
      extra?.(store),
      submitButton('Save'),
      button({ type: 'reset' }, 'Reset'),
    )
  const host = show(view, parent)
  return { store, onSubmit, host, element: host.querySelector('form') }
}
