import { formControl, h, localeScope, storeOf } from 'tinct-ui'
import { vi } from 'vitest'
import { show } from '../../support/view.js'

/** Shows a control, labelled "Answer", in a plain form, and gives it the focus. */
export function showControl(make, first, props = {}, locale = 'en') {
  const value = storeOf(first)
  const onSubmit = vi.fn((event) => event.preventDefault())
  const field = () => formControl({ label: 'Answer' }, make({ name: 'n', value, ...props }))
  const host = show(() => localeScope(locale, () => h.form({ onSubmit }, field())))
  const [form, input] = [host.querySelector('form'), host.querySelector('input')]
  const label = host.querySelector('[data-part=label]')
  if (label.control) label.control.focus()
  else label.click()
  return {
    host,
    value,
    form,
    input,
    onSubmit,
    message: () => host.querySelector('[data-part=messages]').textContent,
    submitted: () => new FormData(form).getAll('n'),
  }
}
