import { formControl, h, numberField, storeOf } from 'tinct-ui'
import { form as headlessForm } from 'tinct-ui/headless'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { record } from '../../support/async.js'
import { conformance } from '../../support/conformance.js'
import { controlConformance } from '../../support/control-conformance.js'
import { show } from '../../support/view.js'
import { euros, setUp } from './number-field-page.js'
import { autofill, inputMethod, paste, typeKeys } from './typing.js'

conformance('numberField', (props) => numberField({ 'aria-label': 'Count', value: 3, ...props }), {
  labelled: (root) => root.querySelector('input'),
})

controlConformance('numberField', {
  make: numberField,
  role: 'spinbutton',
  values: [1234, 1235],
  empty: null,
  change: () => userEvent.keyboard('{ArrowUp}'),
  shown: (root) => root.querySelector('input').value,
  submitted: [['1234'], ['1235']],
})

describe('reading and writing', () => {
  test.each([
    ['de', undefined, '1.234,5', 1234.5, '1.234,5'],
    ['en', undefined, '-1234.56789', -1234.56789, '-1,234.56789'],
    ['fr', undefined, '1 234,5', 1234.5, '1\u202f234,5'],
    ['ar-EG', undefined, '١٢٫٥', 12.5, '١٢٫٥'],
    ['en', euros, '12.346', 12.35, '€12.35'],
    ['en', { style: 'percent' }, '7.1', 0.071, '7.1%'],
    ['en', { style: 'unit', unit: 'kilogram' }, '3 kg', 3, '3 kg'],
  ])('in %s with %o, "%s" is %d', async (locale, formatOptions, typed, number, written) => {
    const { value, input, submitted, message } = setUp(null, { formatOptions }, locale)
    await userEvent.keyboard(`${typed}{Tab}`)
    expect([value.current, input.value, message()]).toEqual([number, written, ''])
    expect(submitted()).toBe(String(number))
    expect(input).toHaveAttribute('aria-valuenow', String(number))
    expect(input).toHaveAttribute('aria-valuetext', written)
  })

  test('"1,5" in English stays, gets a message, blocks the form and is never 15', async () => {
    const { value, input, form, message, onSubmit } = setUp(null)
    const values = record(value)
    await userEvent.keyboard('1,5{Tab}')
    expect([input.value, message()]).toEqual(['1,5', 'Enter a number such as 1,234.5'])
    expect(values).toEqual([null, 1, null])
    form.requestSubmit()
    expect(onSubmit).not.toHaveBeenCalled()
    await userEvent.fill(input, '1.5')
    expect([value.current, message()]).toEqual([1.5, ''])
    await userEvent.keyboard('{Enter}')
    expect(onSubmit).toHaveBeenCalledOnce()
  })

  test('"1,5" typed or pasted over a grouped number is not 15 either', async () => {
    const { value, input } = setUp(1234)
    const values = record(value)
    for (const enter of [userEvent.keyboard, paste]) {
      value.set(1234)
      input.select()
      await enter('1,5')
      expect(input).toHaveValue('1,5')
    }
    expect(values).not.toContain(15)
  })

  test.each([
    ['-', {}],
    ['1,2', {}],
    ['1', { min: 10 }],
  ])('"%s" has no message while it is typed, but blocks a submit', async (typed, props) => {
    const { form, message, onSubmit } = setUp(null, props)
    await userEvent.keyboard(typed)
    expect(message()).toBe('')
    form.requestSubmit()
    expect(onSubmit).not.toHaveBeenCalled()
    expect(message()).toMatch(/^Enter/)
  })

  test('stops a managed form, with its message', async () => {
    const onSubmit = vi.fn()
    const managed = show(() =>
      h.form(
        { ref: (element) => headlessForm(element, { onSubmit }) },
        formControl({ label: 'Size' }, numberField()),
      ),
    )
    managed.querySelector('input').focus()
    await userEvent.keyboard('1,5{Enter}')
    await expect.element(managed).toHaveTextContent('Enter a number such as')
    expect(onSubmit).not.toHaveBeenCalled()
  })

  test('text that can become no number gets its message at once', async () => {
    const { message } = setUp(null)
    await userEvent.keyboard('x')
    expect(message()).toMatch(/^Enter a number/)
  })

  test('an emptied field is null, and a visit rounds nothing', async () => {
    const { value, input } = setUp(1.2345, { formatOptions: euros })
    input.blur()
    expect(value.current).toBe(1.2345)
    await userEvent.clear(input)
    expect(value.current).toBeNull()
    expect(input).not.toHaveAttribute('aria-valuenow')
  })

  test('a new value or a reset replaces text that is no number', async () => {
    const { value, input, form, message } = setUp(null)
    await userEvent.keyboard('abc{Tab}')
    form.reset()
    expect([input.value, message()]).toEqual(['', ''])
    await userEvent.type(input, 'abc{Tab}')
    value.set(7)
    expect([input.value, message()]).toEqual(['7', ''])
  })

  test('follows a switch of locale and currency, and keeps the caret by its digit', () => {
    const [locale, formatOptions] = [storeOf('en'), storeOf(euros)]
    const { input, withCaret, value } = setUp(1234.5, { formatOptions }, locale)
    input.setSelectionRange(4, 4)
    expect(withCaret()).toBe('€1,2|34.50')
    locale.set('de')
    expect(withCaret()).toBe('1.2|34,50\u00a0€')
    formatOptions.set({ ...euros, currency: 'USD' })
    expect([input.value, value.current]).toEqual(['1.234,50\u00a0$', 1234.5])
  })

  test('takes what the browser fills in', () => {
    const { input, value } = setUp(null)
    autofill(input, '42')
    expect(value.current).toBe(42)
  })

  test('leaves an input method alone until it is done', async () => {
    const { input, value, message, withCaret } = setUp(1234)
    input.setSelectionRange(3, 3)
    await inputMethod.compose('９')
    expect([input.value, message()]).toEqual(['1,2９34', ''])
    await inputMethod.press('ArrowUp')
    await inputMethod.commit('９')
    expect([value.current, withCaret(), message()]).toEqual([12934, '12,９|34', ''])
  })
})

test.each([
  ['en', undefined, 1234567, '1,2|34,567', '9', '12,9|34,567', 12934567],
  ['en', undefined, 1234567, '1,23|4,567', '{Backspace}', '12|4,567', 124567],
  ['en', undefined, 1234567, '1,|234,567', '{Backspace}', '1|,234,567', 1234567],
  ['en', undefined, 1234567, '1|,234,567', '{Delete}', '1,|234,567', 1234567],
  ['en', undefined, 1234567, '1,234,5|67', '.', '12,345.|67', 12345.67],
  ['en', undefined, 1234, '1,234|', '56', '123,456|', 123456],
  ['en', undefined, 1000, '1|,000', '{Backspace}2', '2|000', 2000],
  ['en', euros, 1234.5, '€1,234.|50', '{Backspace}', '€123,4|50', 123450],
  ['en', { style: 'percent' }, 12.34, '1,2|34%', '0', '12,0|34%', 120.34],
  ['de', euros, 1234.5, '1.2|34,50\u00a0€', '00', '120.0|34,50\u00a0€', 120034.5],
  ['fr', undefined, 1234, '1\u202f2|34', '9', '12\u202f9|34', 12934],
  ['en-IN', undefined, 123456, '1,2|3,456', '9', '12,9|3,456', 1293456],
  ['ar-EG', undefined, 1234, '١٬٢|٣٤', '٩', '١٢٬٩|٣٤', 12934],
])('editing in %s with %o: %d as "%s", then %s', async (locale, formatOptions, first, ...edit) => {
  const [before, keys, after, number] = edit
  const { input, value, withCaret, message } = setUp(first, { formatOptions }, locale)
  input.setSelectionRange(before.indexOf('|'), before.indexOf('|'))
  expect(withCaret()).toBe(before)
  await (keys.includes('{') ? userEvent.keyboard(keys) : typeKeys(keys))
  expect([withCaret(), value.current]).toEqual([after, number])
  await userEvent.tab()
  expect([value.current, message()]).toEqual([number, ''])
})

test.each([
  [{}, 'text'],
  [{ min: 0 }, 'decimal'],
  [{ min: 0, formatOptions: { maximumFractionDigits: 0 } }, 'numeric'],
  [{ min: 0, formatOptions: { style: 'currency', currency: 'JPY' } }, 'numeric'],
  [{ inputMode: 'decimal' }, 'decimal'],
])('with %o a phone shows the keyboard "%s"', (props, mode) => {
  expect(setUp(null, props).input.inputMode).toBe(mode)
})

test.each([
  [{ step: -1 }, /numberField needs a step above 0/],
  [{ min: 2, max: 1 }, /but got 2 and 1/],
  [{ formatOptions: { notation: 'compact' } }, /notation "compact"/],
])('refuses %o', (props, error) => {
  expect(() => show(() => numberField(props))).toThrow(error)
})
