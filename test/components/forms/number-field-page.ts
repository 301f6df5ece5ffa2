import { formControl, h, localeScope, numberField, storeOf } from 'tinct-ui'
import { vi } from 'vitest'
import { show } from '../../support/view.js'

export const euros = { style: 'currency', currency: 'EUR' }

export function setUp(first, props = {}, locale = 'en') {
  const value = storeOf(first)
  const onSubmit = vi.fn((event) => event.preventDefault())
  const field = () => formControl({ label: 'Amount' }, numberField({ name: 'n', value, ...props }))
  const host = show(() => localeScope(locale, () => h.form({ onSubmit }, field())))
  const [form, input] = [host.querySelector('form'), host.querySelector('input')]
  input.focus()
  return {
    host,
    value,
    form,
    input,
    onSubmit,
    message: () => host.querySelector('[data-part=messages]').textContent,
    submitted: () => new FormData(form).get('n'),
    withCaret: () =>
      `${input.value.slice(0, input.selectionStart)}|${input.value.slice(input.selectionStart)}`,
  }
}
