import { formControl, h, storeOf } from 'tinct-ui'
import { richTextField } from 'tinct-ui/rich-text'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { conformance } from '../support/conformance.js'
import { controlConformance } from '../support/control-conformance.js'
import { expectAccessible, show } from '../support/view.js'

const textIn = (root) => root.querySelector('[role=textbox]')

conformance(
  'richTextField',
  (props) =>
    richTextField({ 'aria-label': 'Note', value: '<h2>Plan</h2><ul><li>One</li></ul>', ...props }),
  { labelled: textIn },
)

controlConformance('richTextField', {
  make: richTextField,
  values: ['<p>One</p>', '<p>2</p>'],
  change: () => userEvent.keyboard('{Control>}a{/Control}2'),
  shown: (root) => textIn(root).textContent,
  submitted: [['<p>One</p>'], ['<p>2</p>']],
  empty: '',
  role: 'textbox',
})

function setUp(html, { dir, ...props } = {}) {
  const value = storeOf(html)
  const host = show(() =>
    h.div({ dir }, formControl({ label: 'Note' }, richTextField({ value, ...props }))),
  )
  textIn(host).focus()
  return { value, host, text: textIn(host) }
}
const tool = (name) => page.getByRole('button', { name, exact: true })
const control = (key) => userEvent.keyboard(`{Control>}${key}{/Control}`)

test.each([
  ['Bold', '<p><strong>Go</strong></p>'],
  ['Italic', '<p><em>Go</em></p>'],
  ['Underline', '<p><u>Go</u></p>'],
  ['Strikethrough', '<p><s>Go</s></p>'],
  ['Code', '<p><code>Go</code></p>'],
  ['Heading', '<h2>Go</h2>'],
  ['Subheading', '<h3>Go</h3>'],
  ['Quote', '<blockquote><p>Go</p></blockquote>'],
  ['Code block', '<pre><code>Go</code></pre>'],
  ['Bulleted list', '<ul><li><p>Go</p></li></ul>'],
  ['Numbered list', '<ol><li><p>Go</p></li></ol>'],
])('%s formats all that is selected, shows so, and takes it back', async (name, html) => {
  const { value, text } = setUp('<p>Go</p>')
  await control('a')
  await tool(name).click()
  expect(value.current).toBe(html)
  expect(tool(name)).toHaveAttribute('aria-pressed', 'true')
  expect(text).toHaveFocus()
  await tool(name).click()
  expect(value.current).toBe('<p>Go</p>')
})

test.each([
  ['# A{Enter}b', '<h2>A</h2><p>b</p>'],
  ['- a{Enter}b{Enter}{Enter}c', '<ul><li><p>a</p></li><li><p>b</p></li></ul><p>c</p>'],
  ['1. a{Enter}b{Control>}]{/Control}', '<ol><li><p>a</p><ol><li><p>b</p></li></ol></li></ol>'],
  ['a{Shift>}{Enter}{/Shift}{Control>}b{/Control}b', '<p>a<br><strong>b</strong></p>'],
  ['<b>&', '<p>&lt;b&gt;&amp;</p>'],
  ['a{Control>}z{/Control}', ''],
  ['a{Control>}zy{/Control}', '<p>a</p>'],
  ['  {Enter}', ''],
])('typing %s gives %s', async (keys, html) => {
  const { value } = setUp('')
  await userEvent.keyboard(keys)
  await expect.poll(() => value.current).toBe(html)
})

test.each([
  ['ltr', '{ArrowRight}', '{ArrowLeft}'],
  ['rtl', '{ArrowLeft}', '{ArrowRight}'],
])(
  'in %s the toolbar is one stop for Tab, with the keys of its pattern',
  async (dir, next, previous) => {
    const { value, text } = setUp('<p>Go</p>', { dir })
    await control('a')
    const steps = [
      ['{Shift>}{Tab}{/Shift}', 'Bold'],
      [previous, 'Redo'],
      [next, 'Bold'],
      ['{End}', 'Redo'],
      [`{Home}${next}{Enter}${next} `, 'Underline'],
    ]
    for (const [keys, name] of steps) {
      await userEvent.keyboard(keys)
      expect(tool(name)).toHaveFocus()
    }
    expect(value.current).toBe('<p><em><u>Go</u></em></p>')
    await userEvent.tab()
    expect(text).toHaveFocus()
    await userEvent.tab({ shift: true })
    expect(tool('Underline')).toHaveFocus()
  },
)

test('a link is added, refused, changed and removed', async () => {
  const { value, text } = setUp('<p>Go</p>')
  const address = page.getByRole('textbox', { name: 'Address' })
  await control('ak')
  await expect.element(address).toHaveFocus()
  await address.fill('javascript:alert(1)')
  await userEvent.keyboard('{Enter}')
  await expect.element(address).toHaveAccessibleDescription(/Enter a web address/)
  await expectAccessible(page.getByRole('dialog', { name: 'Link' }).element())
  await address.fill('example.com/a')
  await userEvent.keyboard('{Enter}')
  expect(value.current).toBe('<p><a href="https://example.com/a">Go</a></p>')
  await expect.element(address).not.toBeInTheDocument()
  expect(text).toHaveFocus()
  await tool('Link').click()
  await expect.element(address).toHaveValue('https://example.com/a')
  await tool('Remove link').click()
  expect(value.current).toBe('<p>Go</p>')
})

test("undo does not bring back another record's text", async () => {
  const { value } = setUp('')
  await userEvent.keyboard('a')
  value.set('<p>Other</p>')
  await control('z')
  expect(value.current).toBe('<p>Other</p>')
})

test('a value that is only readable stays as it is', async () => {
  const onChange = vi.fn()
  const { text } = setUp('', { value: () => '<p>Fixed</p>', onChange })
  await userEvent.keyboard('x')
  await expect.poll(() => onChange.mock.calls).toEqual([['<p>xFixed</p>']])
  expect(text.textContent).toBe('Fixed')
})

test('formats limit the tools and the content, and leave a stored value alone', () => {
  const stored = '<h2>A <b>b</b> <i>c</i></h2>'
  const { value, host, text } = setUp(stored, { formats: ['bold'] })
  expect([...host.querySelectorAll('button')].map((one) => one.ariaLabel)).toEqual([
    'Bold',
    'Undo',
    'Redo',
  ])
  expect(text.innerHTML).toBe('<p>A <strong>b</strong> c</p>')
  expect(value.current).toBe(stored)
})

test.each([
  [{ formats: ['blink'] }, 'no format "blink"'],
  [{ value: { type: 'doc' } }, 'a string of HTML, but got object'],
])('%o is refused with its cause', (props, message) => {
  expect(() => show(() => richTextField(props))).toThrow(message)
})
