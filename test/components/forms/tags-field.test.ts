import { formControl, h, localeScope, storeOf, tagsField } from 'tinct-ui'
import { form as headlessForm } from 'tinct-ui/headless'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { controlConformance } from '../../support/control-conformance.js'
import { finger, mouse } from '../../support/pointer.js'
import { show } from '../../support/view.js'
import { inputMethod, paste } from './typing.js'

const shown = (root) => [...root.querySelectorAll('[data-part=tag]')].map((tag) => tag.textContent)

conformance(
  'tagsField',
  (props) => tagsField({ 'aria-label': 'Topics', value: ['red', 'long '.repeat(20)], ...props }),
  { labelled: (root) => root.querySelector('input') },
)

controlConformance('tagsField', {
  make: tagsField,
  role: 'textbox',
  values: [['red'], ['red', 'blue']],
  empty: [],
  change: () => userEvent.keyboard('blue,'),
  shown,
  submitted: [['red'], ['red', 'blue']],
})

function setUp(first = [], props = {}, { locale = 'en', managed = false } = {}) {
  const value = storeOf(first)
  const sent = []
  const send = () => void sent.push([value.current, new FormData(form).getAll('topic')])
  const formProps = managed
    ? { ref: (element) => headlessForm(element, { onSubmit: send }) }
    : { onSubmit: (event) => (event.preventDefault(), send()) }
  const host = show(() =>
    localeScope(locale, () =>
      h.form(
        formProps,
        formControl({ label: 'Topics' }, tagsField({ name: 'topic', value, ...props })),
        h.button('Save'),
      ),
    ),
  )
  const [form, input] = [host.querySelector('form'), host.querySelector('input')]
  const textOf = (part) => () => host.querySelector(`[data-part=${part}]`).textContent
  input.focus()
  const status = () => host.querySelector('[role=status]').textContent
  return { host, form, input, value, sent, message: textOf('messages'), status }
}

const focused = () => document.activeElement.textContent || document.activeElement.localName

describe('adding', () => {
  test('Enter and commas add trimmed text, and Enter with none submits', async () => {
    const { value, input, sent, status } = setUp()
    await userEvent.keyboard(' deep red {Enter},b,c،d')
    expect([value.current, input.value]).toEqual([['deep red', 'b', 'c'], 'd'])
    expect(status()).toBe('Added c')
    await userEvent.keyboard('{Enter}')
    expect(sent).toEqual([])
    expect(input).toHaveAccessibleDescription('deep red, b, c, and d')
    await userEvent.keyboard('{Enter}')
    expect(sent).toHaveLength(1)
  })

  test('takes separators of its own', async () => {
    const { value } = setUp([], { separators: [' ', '|'] })
    await userEvent.keyboard('a,b c|')
    expect(value.current).toEqual(['a,b', 'c'])
  })

  test('a pasted list is one change, and other pasted text is only text', async () => {
    const onChange = vi.fn()
    const { input, status, host } = setUp([], { onChange })
    await paste('<b>')
    expect(input).toHaveValue('<b>')
    await paste('a, b\r\nc\t\td')
    expect(onChange.mock.calls).toEqual([[['<b>a', 'b', 'c', 'd']]])
    expect([shown(host)[0], input.value]).toEqual(['<b>a', ''])
    expect(status()).toBe('Added <b>a, b, c, and d')
  })

  test.each([false, true])('a repeat gets a message (managed form: %s)', async (managed) => {
    const { value, input, message, sent } = setUp(['Red'], {}, { managed })
    await userEvent.keyboard('red{Enter}')
    expect([value.current, input.value]).toEqual([['Red'], ''])
    expect(message()).toBe('“Red” is already in the list')
    await userEvent.keyboard('{Enter}')
    await expect.poll(() => sent).toHaveLength(1)
    await userEvent.keyboard('b')
    expect(message()).toBe('')
  })

  test('a refusal is announced where no formControl shows it', async () => {
    const host = show(() => tagsField({ 'aria-label': 'Topics', value: ['a'] }))
    await userEvent.type(page.getByRole('textbox'), 'a,')
    expect(host.querySelector('[role=status]')).toHaveTextContent('“a” is already in the list')
  })

  test('what is over the maximum stays in the input, and blocks until there is room', async () => {
    const { value, input, message, form, sent } = setUp(['a'], { max: 2 })
    await paste('b,c,d')
    expect([value.current, input.value]).toEqual([['a', 'b'], 'c, d'])
    expect(message()).toBe('Enter no more than 2 tags')
    form.requestSubmit()
    expect(sent).toEqual([])
    await userEvent.keyboard('{Backspace>3/}{Home}{ArrowLeft}{Delete}')
    expect([value.current, input.value, message()]).toEqual([['a'], 'c', ''])
  })

  test('an input method adds nothing with its Enter or its commas until it is done', async () => {
    const { value, input } = setUp()
    await inputMethod.compose('あ、い')
    await inputMethod.press('Enter')
    expect(value.current).toEqual([])
    await inputMethod.commit('亜、い')
    expect([value.current, input.value]).toEqual([['亜'], 'い'])
    // Safari sends the Enter that ends a composition after its end.
    input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', keyCode: 229 }))
    expect(value.current).toEqual(['亜'])
  })
})

describe('typed text is not lost', () => {
  test('on Tab', async () => {
    const { value } = setUp()
    await userEvent.keyboard('red{Tab}')
    expect(value.current).toEqual(['red'])
  })

  test.each([false, true])('on a submit by script (managed form: %s)', async (managed) => {
    const { form, sent } = setUp([], { required: true }, { managed })
    await userEvent.keyboard('red')
    form.requestSubmit()
    await expect.poll(() => sent).toEqual([[['red'], ['red']]])
  })

  test('on a click on a button that the new tag moves away', async () => {
    const { sent } = setUp([], { css: { width: '120px' } })
    await userEvent.keyboard('ultramarine')
    await mouse.click(page.getByRole('button', { name: 'Save' }))
    expect(sent).toEqual([[['ultramarine'], ['ultramarine']]])
  })

  test('but for a reset', async () => {
    const { form, input, value } = setUp()
    await userEvent.keyboard('red')
    form.reset()
    await userEvent.tab()
    expect([value.current, input.value]).toEqual([[], ''])
  })
})

describe('moving and removing', () => {
  test.each([
    ['{ArrowLeft}', 'abc', 'c'],
    ['{ArrowLeft>5/}', 'abc', 'a'],
    ['{ArrowLeft}{Home}{ArrowRight}', 'abc', 'b'],
    ['{ArrowLeft}{ArrowRight}', 'abc', 'input'],
    ['{ArrowLeft>2/}{End}', 'abc', 'input'],
    ['{ArrowLeft}{Escape}', 'abc', 'input'],
    ['x{ArrowLeft}', 'abc', 'input'],
    ['{ArrowLeft}d{Enter}', 'abcd', 'input'],
    ['{Backspace}', 'abc', 'c'],
    ['{Backspace}{Backspace}', 'ab', 'b'],
    ['x{Backspace>5/}', 'abc', 'input'],
    ['{ArrowLeft}{Home}{Backspace}', 'bc', 'b'],
    ['{ArrowLeft>2/}{Delete}', 'ac', 'c'],
    ['{ArrowLeft}{Delete}', 'ab', 'input'],
  ])('%s leaves %s, with the focus on %s', async (keys, left, focus) => {
    const { value } = setUp(['a', 'b', 'c'])
    await userEvent.keyboard(keys)
    expect([value.current.join(''), focused()]).toEqual([left, focus])
  })

  test('the arrows follow right-to-left', async () => {
    setUp(['a', 'b'], {}, { locale: 'ar' })
    await userEvent.keyboard('{ArrowRight}{ArrowRight}')
    expect(focused()).toBe('a')
  })

  test('a click removes, announces it and focuses the input; a tap brings no keyboard', async () => {
    const { value, input, status } = setUp(['a', 'b', 'c'])
    input.blur()
    await finger.tap(page.getByRole('button', { name: 'Remove a' }))
    await expect.poll(() => value.current).toEqual(['b', 'c'])
    expect(input).not.toHaveFocus()
    await mouse.click(page.getByRole('button', { name: 'Remove c' }))
    expect([value.current, status()]).toEqual([['b'], 'Removed c'])
    expect(input).toHaveFocus()
  })

  test('read-only tags can be visited, but not removed or added to', async () => {
    const { value } = setUp(['a'], { readOnly: true })
    await paste('b,c')
    await userEvent.keyboard('{Backspace}{Backspace}')
    expect([value.current, focused()]).toEqual([['a'], 'a'])
    expect(page.getByRole('button', { name: 'Remove a' }).query()).toBeNull()
  })

  test("an app's list may hold a text twice", async () => {
    const { host } = setUp(['a', 'b', 'a'])
    await userEvent.keyboard('{ArrowLeft}{Home}{Delete}')
    expect([shown(host), focused()]).toEqual([['b', 'a'], 'b'])
  })
})

test('refuses a maximum that leaves no room', () => {
  expect(() => show(() => tagsField({ max: 0 }))).toThrow(/max of 1 or more, but got 0/)
})
