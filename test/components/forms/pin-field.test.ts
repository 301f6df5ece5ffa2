import { formControl, h, localeScope, pinField, storeOf } from 'tinct-ui'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { controlConformance } from '../../support/control-conformance.js'
import { finger, mouse } from '../../support/pointer.js'
import { emulate, show, styleOf } from '../../support/view.js'
import { autofill, inputMethod, paste } from './typing.js'

const cellsOf = (root) => [...root.querySelectorAll('[data-part=cell]')]
const shown = (root) =>
  cellsOf(root)
    .map((cell) => cell.textContent || '_')
    .join('')

conformance('pinField', (props) => pinField({ 'aria-label': 'Code', value: '123456', ...props }), {
  labelled: (root) => root.querySelector('input'),
})

controlConformance('pinField', {
  make: (props) => pinField({ length: 4, ...props }),
  role: 'textbox',
  values: ['1234', '9234'],
  empty: '',
  change: () => userEvent.keyboard('{Home}9'),
  shown,
  submitted: [['1234'], ['9234']],
})

function setUp(first = '', props = {}, locale = 'en') {
  const value = storeOf(first)
  const [onComplete, onSubmit] = [vi.fn(), vi.fn((event) => event.preventDefault())]
  const field = () =>
    formControl({ label: 'Code' }, pinField({ length: 4, value, onComplete, ...props }))
  const host = show(() => localeScope(locale, () => h.form({ onSubmit }, field())))
  const input = host.querySelector('input')
  input.focus()
  const active = () => cellsOf(host).findIndex((cell) => cell.hasAttribute('data-active'))
  return { host, value, input, onComplete, onSubmit, active }
}

test('typing fills the cells and completes once', async () => {
  const { host, value, onComplete, active, input } = setUp()
  await userEvent.keyboard('1a 2')
  expect([shown(host), active()]).toEqual(['12__', 2])
  expect(input).not.toHaveAttribute('aria-invalid')
  expect(onComplete).not.toHaveBeenCalled()
  await userEvent.keyboard('345')
  expect([value.current, active()]).toEqual(['1234', 3])
  value.set('9999')
  expect(onComplete.mock.calls).toEqual([['1234']])
  await userEvent.tab()
  expect(active()).toBe(-1)
})

test.each([
  ['{Backspace}', '123_', 3],
  ['{Backspace>5/}', '____', 0],
  ['{ArrowLeft}{ArrowLeft}9', '1294', 3],
  ['{Home}{ArrowLeft}89', '8934', 2],
  ['{Home}{ArrowRight}x', '1234', 1],
  ['{Home}{ArrowRight}{Backspace}', '134_', 1],
  ['{Home}{ArrowRight}{Delete}9', '1934', 2],
  ['{Home}{End}{Backspace}{ArrowRight}', '123_', 3],
  ['{Control>}a{/Control}7', '7___', 1],
])('%s makes 1234 into %s', async (keys, code, cell) => {
  const { host, active } = setUp('1234')
  await userEvent.keyboard(keys)
  expect([shown(host), active()]).toEqual([code, cell])
})

test('a click or a tap goes to its cell, or to the first empty one', async () => {
  const { host, active, input } = setUp('12')
  input.blur()
  await mouse.click(cellsOf(host)[3])
  expect(active()).toBe(2)
  await finger.tap(cellsOf(host)[0])
  await expect.poll(active).toBe(0)
  await userEvent.keyboard('9')
  expect(shown(host)).toBe('92__')
})

test.each([
  ['', ' 56-78 ', '5678'],
  ['12', 'Your code is 5678', '5678'],
  ['12', '34', '1234'],
  ['1234', '567890', '5678'],
])('with "%s" in it, pasting "%s" gives %s', async (first, text, code) => {
  const { value, onComplete } = setUp(first)
  await paste(text)
  expect(value.current).toBe(code)
  expect(onComplete.mock.calls).toEqual([[code]])
})

test('asks for a one-time code, and takes it', () => {
  const { host, input, onComplete } = setUp()
  expect([input.getAttribute('autocomplete'), input.inputMode]).toEqual([
    'one-time-code',
    'numeric',
  ])
  autofill(input, '43 21')
  expect([shown(host), input.value]).toEqual(['4321', '4321'])
  expect(onComplete.mock.calls).toEqual([['4321']])
})

test("stores other scripts' digits as 0 to 9", async () => {
  const { value } = setUp()
  await userEvent.keyboard('١۲३４')
  expect(value.current).toBe('1234')
})

test('leaves an input method alone until it is done', async () => {
  const { host, input, onComplete } = setUp()
  await inputMethod.compose('１２')
  expect([input.value, shown(host)]).toEqual(['１２', '12__'])
  await inputMethod.commit('１２３４')
  expect(input).toHaveValue('1234')
  expect(onComplete.mock.calls).toEqual([['1234']])
})

test('takes letters when it is alphanumeric', async () => {
  const { value, input } = setUp('', { type: 'alphanumeric' })
  await userEvent.keyboard('a-B7{Tab}')
  expect([value.current, input.inputMode]).toEqual(['aB7', 'text'])
  expect(input).toHaveAccessibleDescription('4-character code Enter all 4 characters')
})

test('a mask keeps the code from eyes and screen readers', () => {
  const { host, input } = setUp('12', { mask: true })
  expect([shown(host), input.type]).toEqual(['●●__', 'password'])
})

test('is one text box that tells its length, and blocks a code that is too short', async () => {
  const { onSubmit } = setUp()
  const box = page.getByRole('textbox', { name: 'Code' })
  await userEvent.keyboard('12')
  expect(box).toHaveAccessibleDescription('4-digit code')
  await userEvent.keyboard('{Enter}')
  expect(box).toHaveAccessibleDescription('4-digit code Enter all 4 digits')
  expect(onSubmit).not.toHaveBeenCalled()
  await userEvent.keyboard('34{Enter}')
  expect(onSubmit).toHaveBeenCalledOnce()
})

test('stays left to right in Arabic', async () => {
  const { host, active } = setUp('123', {}, 'ar')
  const lefts = cellsOf(host).map((cell) => cell.getBoundingClientRect().left)
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b))
  await userEvent.keyboard('{ArrowLeft}')
  expect(active()).toBe(2)
})

test('ten large cells fit a phone', async () => {
  await page.viewport(375, 667)
  const { host } = setUp('', { length: 10, size: 'large' })
  const last = cellsOf(host).at(-1).getBoundingClientRect()
  expect(last.right).toBeLessThanOrEqual(375)
  expect(last.width).toBeGreaterThanOrEqual(24)
})

test("under forced colours the focus shows, and the input's own text does not", async () => {
  await emulate({ forcedColors: 'active' })
  const { host, input } = setUp('1')
  expect(styleOf(cellsOf(host)[1]).outlineStyle).toBe('solid')
  expect(styleOf(input).color).toBe('rgba(0, 0, 0, 0)')
})

test('refuses a length that is none', () => {
  expect(() => show(() => pinField({ length: 0 }))).toThrow(/whole length above 0, but got 0/)
})
