import {
  addLocales,
  derived,
  form,
  formControl,
  h,
  inputField,
  lensOf,
  localeScope,
  storeOf,
} from 'tinct-ui'
import { light } from 'tinct-ui/themes'
import { describe, expect, test, vi } from 'vitest'
import { commands, page, userEvent } from 'vitest/browser'
import { deferred } from '../../support/async.js'
import { conformance } from '../../support/conformance.js'
import { controlConformance } from '../../support/control-conformance.js'
import { emulate, rgb, show, showElement, styleOf } from '../../support/view.js'

const input = page.getByRole('textbox')

conformance(
  'inputField',
  (props) => inputField({ 'aria-label': 'Price', prefix: '€', suffix: 'net', ...props }),
  { labelled: (root) => root.querySelector('input') },
)

controlConformance('inputField', {
  make: inputField,
  role: 'textbox',
  values: ['Ad', 'Ada'],
  empty: '',
  change: () => userEvent.keyboard('{End}a'),
  shown: (root) => root.querySelector('input').value,
  submitted: [['Ad'], ['Ada']],
})

test('starts from a plain value and keeps what is typed', async () => {
  show(() => inputField({ value: 'Ad' }))
  await userEvent.type(input, '{End}a{Tab}')
  expect(input).toHaveValue('Ada')
})

test('shows a read-only value, which changes through onChange', async () => {
  const name = storeOf('')
  const value = derived(() => name.current.toUpperCase())
  show(() => inputField({ value, onChange: (text) => name.set(text) }))
  await userEvent.type(input, 'ada{Tab}')
  expect(input).toHaveValue('ADA')
})

test("a lens's spelling waits until the field is left", async () => {
  const age = storeOf(0)
  show(() => inputField({ value: age.map(lensOf(String, Number)) }))
  await userEvent.type(input, '{End}7.0')
  expect(input).toHaveValue('07.0')
  expect(age.current).toBe(7)
  await userEvent.tab()
  expect(input).toHaveValue('7')
})

test('text that does not parse stays, and is marked', async () => {
  const age = storeOf(4)
  const root = showElement(() => inputField({ value: age.map(lensOf(String, Number)) }))
  await userEvent.type(input, '{End}x{Tab}')
  expect(input).toHaveValue('4x')
  expect(age.current).toBe(4)
  expect(input).toHaveAttribute('aria-invalid', 'true')
  expect(styleOf(root).borderTopColor).toBe(rgb(light.colors.danger.main))
})

test('shows a value that the app sets in answer to typing', async () => {
  const code = storeOf('')
  code.subscribe((text) => text.length === 3 && code.set(''))
  show(() => inputField({ value: code }))
  await userEvent.type(input, '1234')
  expect(input).toHaveValue('4')
})

test('typing shows at once while a handler waits, and its updater keeps it', async () => {
  const person = storeOf({ name: '', saved: false })
  const reply = deferred()
  const save = person.handle(async () => {
    await reply.promise
    return (latest) => ({ ...latest, saved: true })
  })
  show(() => [inputField({ value: person.at('name') }), () => `Hello ${person.current.name}`])
  const saving = save()
  await userEvent.type(input, 'Ada')
  expect(page.getByText('Hello Ada')).toBeVisible()
  reply.resolve()
  await saving
  expect(person.current).toEqual({ name: 'Ada', saved: true })
  expect(input).toHaveValue('Ada')
})

test('a click on the frame focuses the input, and the ring shows under forced colours', async () => {
  await emulate({ forcedColors: 'active' })
  const root = showElement(() => inputField({ prefix: 'https://' }))
  expect(styleOf(root).outlineStyle).toBe('none')
  await page.getByText('https://').click()
  expect(input).toHaveFocus()
  expect(styleOf(root).outlineStyle).toBe('solid')
})

test('follows disabled and readOnly', async () => {
  const state = storeOf('disabled')
  const is = (name) => () => state.current === name
  show(() => inputField({ value: 'Ada', disabled: is('disabled'), readOnly: is('readOnly') }))
  expect(input).toBeDisabled()
  state.set('readOnly')
  await userEvent.keyboard('{Tab}x')
  expect(input).toHaveFocus()
  expect(input).toHaveValue('Ada')
})

test('text that does not parse blocks a plain form, with a message in the language in force', async () => {
  addLocales({ locale: 'eo', texts: { invalidValue: 'Enigu validan valoron' } })
  const value = storeOf(4).map(lensOf(String, Number))
  const host = show(() =>
    localeScope('eo', () => h.form(formControl({ label: 'Aĝo' }, inputField({ value })))),
  )
  const element = host.querySelector('form')
  await userEvent.type(input, '{End}x')
  expect(input).toHaveAccessibleDescription('Enigu validan valoron')
  expect(element.checkValidity()).toBe(false)
  element.reset()
  expect(input).toHaveValue('4')
  expect(element.checkValidity()).toBe(true)
})

test('the clear button is there while there is text to clear, and its click is a change', async () => {
  const [onChange, readOnly] = [vi.fn(), storeOf(true)]
  const clear = page.getByRole('button', { name: 'Clear' })
  show(() => inputField({ type: 'search', value: 'Ada', size: 'small', onChange, readOnly }))
  expect(clear.query()).toBeNull()
  readOnly.set(false)
  expect(clear.element().offsetWidth).toBeGreaterThanOrEqual(24)
  await clear.click()
  expect(page.getByRole('searchbox')).toHaveValue('')
  expect(page.getByRole('searchbox')).toHaveFocus()
  expect(onChange.mock.calls).toEqual([['']])
  expect(clear.query()).toBeNull()
})

describe('a password', () => {
  const password = page.getByLabelText('Secret')
  const view = () =>
    form(
      { onSubmit() {} },
      formControl({ label: 'Secret' }, inputField({ type: 'password', minLength: 4 })),
    )

  test('is revealed by a click that keeps the caret, and hidden again at a submit', async () => {
    show(view)
    await userEvent.type(password, 'abd{ArrowLeft}')
    await page.getByRole('button', { name: 'Show password' }).click()
    expect(password).toHaveAttribute('type', 'text')
    expect(password).toHaveAttribute('spellcheck', 'false')
    await userEvent.keyboard('c{Enter}')
    expect(password).toHaveValue('abcd')
    expect(password).toHaveAttribute('type', 'password')
  })

  test('is revealed by keyboard, which does not count as leaving the field', async () => {
    show(view)
    await userEvent.type(password, 'ab{Tab} ')
    expect(page.getByRole('button', { name: 'Hide password' })).toHaveFocus()
    expect(password).not.toHaveAttribute('aria-invalid')
    document.activeElement.blur()
    await expect.element(password).toHaveAttribute('aria-invalid', 'true')
  })
})

test('a composition outlasts a value that the app rewrites', async () => {
  const name = storeOf('')
  name.subscribe((text) => name.set(text.toUpperCase()))
  show(() => inputField({ value: name }))
  await input.click()
  for (const text of ['n', 'ni']) {
    await commands.compose(text)
    expect(input).toHaveValue(text)
  }
  await commands.commitComposition('你a')
  expect(input).toHaveValue('你A')
  expect(name.current).toBe('你A')
})

test.each(['input', 'change'])('takes what is filled in with only the event %s', (type) => {
  const onChange = vi.fn()
  show(() => inputField({ autocomplete: 'email', onChange }))
  input.element().value = 'ada@example.com'
  for (const name of [type, 'change']) input.element().dispatchEvent(new Event(name))
  expect(onChange.mock.calls).toEqual([['ada@example.com']])
})

test.each([
  ['email', 'ltr'],
  ['url', 'ltr'],
  ['tel', 'ltr'],
  ['text', 'rtl'],
])('in Arabic, the text of the type %s runs %s', (type, direction) => {
  show(() => localeScope('ar', () => inputField({ 'aria-label': 'Reach', type, value: 'ada@' })))
  const style = getComputedStyle(page.getByRole('textbox').element())
  expect([style.direction, style.textAlign]).toEqual([
    direction,
    type === 'text' ? 'start' : 'right',
  ])
})
