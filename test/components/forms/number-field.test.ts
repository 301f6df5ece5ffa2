import { formControl, h, localeScope, numberField, storeOf } from 'tinct-ui'
import { manageForm } from 'tinct-ui/headless'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { record } from '../../support/async.js'
import { conformance } from '../../support/conformance.js'
import { controlConformance } from '../../support/control-conformance.js'
import { finger, mouse } from '../../support/pointer.js'
import { show } from '../../support/view.js'
import { autofill, inputMethod, paste } from './typing.js'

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

const euros = { style: 'currency', currency: 'EUR' }
const increase = page.getByRole('button', { name: 'Increase' })

function setUp(first, props = {}, locale = 'en') {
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
        { ref: (element) => manageForm(element, { onSubmit }) },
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
  await userEvent.keyboard(keys)
  expect([withCaret(), value.current]).toEqual([after, number])
  await userEvent.tab()
  expect([value.current, message()]).toEqual([number, ''])
})

describe('steps and bounds', () => {
  test.each([
    ['{ArrowUp}', 0.3],
    ['{ArrowDown}', 0.1],
    ['{PageUp}', 1.2],
    ['{PageDown}', -0.8],
    ['{Home}', -1],
    ['{End}', 2],
    ['{PageUp}{PageUp}', 2],
    ['5{ArrowDown}', 0.2],
  ])('%s', async (keys, expected) => {
    const { value, input } = setUp(0.2, { min: -1, max: 2, step: 0.1 })
    await userEvent.keyboard(keys)
    expect([value.current, input.value]).toEqual([expected, String(expected)])
  })

  test('Home and End move the caret where there is no bound', async () => {
    const { withCaret } = setUp(12)
    await userEvent.keyboard('{Home}')
    expect(withCaret()).toBe('|12')
    await userEvent.keyboard('{End}')
    expect(withCaret()).toBe('12|')
  })

  test.each([
    [{}, 1],
    [{ min: 5 }, 5],
    [{ formatOptions: { style: 'percent' } }, 0.01],
  ])('the first step of an empty field with %o', async (props, expected) => {
    const { value } = setUp(null, props)
    await userEvent.keyboard('{ArrowUp}')
    expect(value.current).toBe(expected)
  })

  test.each([
    [{ min: 1000, max: 2000 }, 'Enter a number from €1,000.00 to €2,000.00'],
    [{ min: 1000 }, 'Enter €1,000.00 or more'],
    [{ max: 10 }, 'Enter €10.00 or less'],
  ])('a number outside %o stays, with a message that names them', async (bounds, text) => {
    const { input, onSubmit } = setUp(null, { ...bounds, formatOptions: euros })
    await userEvent.keyboard('50{Enter}')
    expect(input).toHaveValue('€50.00')
    expect(input).toHaveAccessibleDescription(text)
    expect(onSubmit).not.toHaveBeenCalled()
  })

  test('the buttons step, give the input the focus, and are disabled at a bound', async () => {
    const { value, input } = setUp(1, { max: 2 })
    input.blur()
    holdTime()
    await mouse.click(increase)
    expect(value.current).toBe(2)
    expect(input).toHaveFocus()
    expect(increase).toBeDisabled()
    await mouse.click(page.getByRole('button', { name: 'Decrease' }))
    expect(value.current).toBe(1)
  })

  test('a tap steps once, brings up no keyboard, and is announced', async () => {
    const { value, input } = setUp(1)
    input.blur()
    holdTime()
    await finger.tap(increase)
    await vi.waitFor(() => expect(value.current).toBe(2), { interval: 1, timeout: 5000 })
    expect(input).not.toHaveFocus()
    expect(page.getByRole('status')).toHaveTextContent('2')
  })

  function holdTime() {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => {
      vi.runOnlyPendingTimers()
      vi.useRealTimers()
    })
  }

  test.each(['let go', 'left', 'unmounted'])('a held button repeats until %s', async (end) => {
    const { value, host } = setUp(0)
    await mouse.move(increase)
    holdTime()
    await mouse.down()
    vi.advanceTimersByTime(1000)
    const reached = value.current
    expect(reached).toBeGreaterThan(5)
    if (end === 'let go') await mouse.up()
    else if (end === 'left') await mouse.move({ x: 5, y: 300 })
    else host.unmount()
    vi.advanceTimersByTime(1000)
    await mouse.up()
    expect(value.current).toBe(reached)
  })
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
