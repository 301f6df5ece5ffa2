import { h, inputField, storeOf, textArea } from 'tinct-ui'
import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../../support/conformance.js'
import { controlConformance } from '../../support/control-conformance.js'
import { takeErrorTexts } from '../../support/errors.js'
import { show, showElement } from '../../support/view.js'

const input = page.getByRole('textbox')
const scrolls = () => input.element().scrollHeight > input.element().clientHeight
const LINE = 21

conformance('textArea', (props) => textArea({ 'aria-label': 'Note', value: 'Hello', ...props }), {
  labelled: (root) => root.querySelector('textarea'),
})

controlConformance('textArea', {
  make: textArea,
  role: 'textbox',
  values: ['Ad', 'Ada'],
  empty: '',
  change: () => userEvent.keyboard('{End}a'),
  shown: (root) => root.querySelector('textarea').value,
  submitted: [['Ad'], ['Ada']],
})

test('grows from minRows to maxRows, then scrolls, and shrinks again', async () => {
  const value = storeOf('')
  const root = showElement(() => textArea({ value, minRows: 2, maxRows: 4 }))
  const least = root.offsetHeight
  await userEvent.type(input, 'a{Enter}')
  expect(root.offsetHeight).toBe(least)
  await userEvent.keyboard('{Enter}{Enter}')
  expect([root.offsetHeight, scrolls()]).toEqual([least + 2 * LINE, false])
  await userEvent.keyboard('{Enter}')
  expect([root.offsetHeight, scrolls()]).toEqual([least + 2 * LINE, true])
  value.set('')
  expect(root.offsetHeight).toBe(least)
})

test.each(['small', 'normal', 'large'])('%s fits its text at any width', (size) => {
  const value = `${'Some words '.repeat(20)}${'unbroken'.repeat(20)}`
  const box = showElement(() => h.div(textArea({ value, size })))
  for (const width of [600, 333, 180]) {
    box.style.width = `${width}px`
    expect(box.scrollWidth).toBe(width)
    expect(input.element().clientHeight).toBe(input.element().scrollHeight)
  }
})

test.each(['small', 'normal', 'large'])('one %s row is as high as an input', (size) => {
  const host = show(() => [textArea({ size, minRows: 1 }), inputField({ size })])
  expect(host.children[0].offsetHeight).toBe(host.children[1].offsetHeight)
})

test('names a number of rows that cannot be', () => {
  show(() => textArea({ maxRows: 0 }))
  expect(takeErrorTexts()).toEqual(['The maxRows of a textArea must be 1 or more, not 0.'])
})
