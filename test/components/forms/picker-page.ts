import { h, storeOf } from 'tinct-ui'
import { vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { show } from '../../support/view.js'

/** A panel that is fading out is no longer there for the user. */
const live = (selector) =>
  [...document.querySelectorAll(selector)].filter((element) => !element.closest('[inert]'))

/** Shows a select or a combobox in a form, between two buttons, and reads it as a user does. */
export function showPicker(make, { value: first = null, ...props }) {
  const value = storeOf(first)
  const onChange = vi.fn()
  const onSubmit = vi.fn((event) => event.preventDefault())
  const host = show(() =>
    h.form(
      { onSubmit, css: { maxWidth: 'small' } },
      h.button({ type: 'button' }, 'Before'),
      make({ 'aria-label': 'Pick', name: 'pick', value, onChange, ...props }),
      h.button('Send'),
    ),
  )
  const form = host.querySelector('form')
  const control = host.querySelector('[role=combobox], select')
  return {
    ...listOf(control),
    host,
    form,
    value,
    onChange,
    onSubmit,
    control,
    data: () => new FormData(form).getAll('pick'),
    announced: () => host.querySelector('[role=status]').textContent,
    /** Arrives by Tab, and presses keys. */
    async enter(keys = '') {
      form.firstChild.focus()
      await userEvent.keyboard(`{Tab}${keys}`)
    },
  }
}

/** Reads the list of a control with the role `combobox`. */
export function listOf(control) {
  return {
    isOpen: () => control.ariaExpanded === 'true' && live('[role=listbox]').length === 1,
    list: () => live('[role=listbox]')[0],
    panel: () => live('[data-part=panel]')[0],
    options: () => live('[role=option]').map((option) => option.textContent),
    selected: () => live('[aria-selected=true]').map((option) => option.textContent),
    active: () =>
      document.getElementById(control.getAttribute('aria-activedescendant'))?.textContent,
    option: (name) => live('[role=option]').find((option) => option.textContent === name),
    marks: () => live('mark').map((mark) => mark.textContent),
  }
}

export const buttonNamed = (name) => page.getByRole('button', { name, exact: true })

export const numbered = (count) => Array.from({ length: count }, (_, at) => `Item ${at + 1}`)
