import { derived, inputField, lensOf, storeOf } from 'tinct-ui'
import { light } from 'tinct-ui/themes'
import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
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
