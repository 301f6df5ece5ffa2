import { formControl, h, storeOf } from 'tinct-ui'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { stateAttributes } from '../../../src/components/forms/control-props.js'
import { Control } from '../../../src/headless/field/control.js'
import { formInputs } from '../../../src/headless/field/form-inputs.js'
import { controlValue } from '../../../src/headless/field/value.js'
import { controlConformance } from '../../support/control-conformance.js'
import { show, showElement } from '../../support/view.js'

const HEIGHTS = { small: '32px', normal: '40px', large: '48px' }

function frame(name, control, { size }, ...children) {
  const style = { position: 'relative', height: () => HEIGHTS[size?.current] }
  return h.div({ 'data-part': name, ...stateAttributes(control), style }, children)
}

/** A control with no native input: a typed letter becomes its value. */
function letter(props) {
  const control = new Control(props)
  const value = controlValue(props, '')
  const box = h.div(
    {
      role: 'textbox',
      tabIndex: () => (control.disabled() ? undefined : 0),
      onKeyDown: ({ key }) => key.length === 1 && control.editable() && value.change(key),
    },
    () => value.current,
  )
  control.attach(box, { value, isEmpty: () => !value.current, error: props.error })
  const inputs = formInputs(control, {
    ...props,
    values: () => value.current,
    onAutofill: (text) => /^[a-z]$/.test(text) && value.change(text),
  })
  return frame('letter', control, props, box, inputs)
}

/** A group of native checkboxes. */
function letters(props) {
  const control = new Control(props)
  const value = controlValue(props, [])
  const box = (name) =>
    h.input({
      type: 'checkbox',
      'aria-label': name,
      disabled: control.disabled,
      checked: () => value.current.includes(name),
      onClick: (event) => control.editable() || event.preventDefault(),
      onChange: () => value.change([name, ...value.current]),
    })
  const group = h.div({ role: 'group' }, box('a'), box('b'))
  control.attach(group, { value, isEmpty: () => value.current.length === 0 })
  const inputs = formInputs(control, { name: props.name, values: () => value.current })
  return frame('letters', control, props, group, inputs)
}

controlConformance('letter', {
  make: letter,
  role: 'textbox',
  values: ['a', 'b'],
  empty: '',
  change: () => userEvent.keyboard('b'),
  shown: (root) => root.textContent,
  submitted: [['a'], ['b']],
})

controlConformance('letters', {
  make: letters,
  role: 'group',
  values: [['b'], ['a', 'b']],
  empty: [],
  change: () => userEvent.keyboard(' '),
  shown: (root) => [...root.querySelectorAll('[type=checkbox]')].map((box) => box.checked),
  submitted: [['b'], ['a', 'b']],
})

test("a control's own error shows at once and blocks a plain form", () => {
  const error = storeOf('No letter')
  const form = showElement(() => h.form(formControl({ label: 'Letter' }, letter({ error }))))
  expect(page.getByRole('textbox')).toHaveAccessibleDescription('No letter')
  expect(form.checkValidity()).toBe(false)
  error.set(undefined)
  expect(page.getByRole('textbox')).not.toHaveAccessibleDescription()
  expect(form.checkValidity()).toBe(true)
})

test('what the browser fills in is a change by the user', () => {
  const onChange = vi.fn()
  const host = show(() => letter({ autocomplete: 'sex', onChange }))
  const input = host.querySelector('[autocomplete=sex]')
  for (const text of ['f', 'nonsense']) {
    input.value = text
    input.dispatchEvent(new Event('input', { bubbles: true }))
  }
  expect(onChange.mock.calls).toEqual([['f']])
  expect(input.value).toBe('f')
})

test('a control outside its form is submitted and reset with it, unless that is cancelled', () => {
  const value = storeOf('a')
  const host = show(() => [h.form({ id: 'far' }), letter({ value, name: 'letter', form: 'far' })])
  const form = host.querySelector('form')
  value.set('b')
  form.addEventListener('reset', (event) => event.preventDefault(), { once: true })
  form.reset()
  expect(new FormData(form).get('letter')).toBe('b')
  form.reset()
  expect(value.current).toBe('a')
})

test.each([
  ['radiogroup', ['aria-invalid', 'aria-readonly', 'aria-required']],
  ['slider', ['aria-invalid', 'aria-readonly']],
  ['group', []],
  ['button', []],
])('the role %s gets only the states that it allows', (role, expected) => {
  const element = showElement(() => {
    const messages = [{ path: '', severity: 'error', text: 'Wrong' }]
    const control = new Control({ required: true, readOnly: true, messages })
    return h.div({ role, ref: (element) => control.attach(element) })
  })
  const states = element.getAttributeNames().filter((name) => name.startsWith('aria-'))
  expect(states.sort()).toEqual(expected)
})
