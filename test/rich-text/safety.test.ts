import { h, storeOf } from 'tinct-ui'
import { cleanRichText, richText, richTextField } from 'tinct-ui/rich-text'
import { expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { conformance } from '../support/conformance.js'
import { show } from '../support/view.js'

conformance('richText', (props) =>
  richText({ value: '<h2>Plan</h2><blockquote>See <a href="/x">this</a></blockquote>', ...props }),
)

function paste(host, type, text) {
  const clipboardData = new DataTransfer()
  clipboardData.setData(type, text)
  // A real clipboard would clean the HTML first, and Firefox's `ClipboardEvent` takes no data.
  const event = new Event('paste', { bubbles: true, cancelable: true })
  host.querySelector('[role=textbox]').dispatchEvent(Object.assign(event, { clipboardData }))
}

/** Resolves when a broken picture in the page has failed, as an earlier one would have by then. */
function picturesFailed() {
  return new Promise((onError) => show(() => h.img({ src: 'data:,', alt: '', onError })))
}

test.each([
  'a<script>ran()</script>',
  'a<img src="data:," onerror="ran()">',
  '<svg onload="ran()"><a href="javascript:ran()">a</a></svg>',
  'a<iframe srcdoc="<script>parent.ran()</script>"></iframe>',
  '<p onclick="ran()" style="position:fixed" id="x" class="y">a</p>',
  '<a href=" jav&#9;aScript:ran()">a</a>',
  '<a href="data:text/html,x">a</a>',
  '<style>p{display:none}</style><form action="javascript:ran()"><button>a</button></form>',
  'a<math><mtext><table><mglyph><style><img src="data:," onerror="ran()">',
])('%s is only text when stored, pasted, submitted or shown', async (html) => {
  const ran = vi.fn()
  vi.stubGlobal('ran', ran)
  onTestFinished(() => vi.unstubAllGlobals())
  const pasted = storeOf('')
  const stored = show(() => h.form(richTextField({ name: 'note', value: html })))
  paste(
    show(() => richTextField({ value: pasted })),
    'text/html',
    html,
  )
  const results = [
    cleanRichText(html),
    stored.querySelector('[role=textbox]').innerHTML,
    new FormData(stored.firstElementChild).get('note'),
    pasted.current,
    show(() => richText({ value: html })).firstElementChild.innerHTML.replaceAll('<!---->', ''),
  ]
  expect(results).toEqual(Array(5).fill('<p>a</p>'))
  await picturesFailed()
  expect(ran).not.toHaveBeenCalled()
})

test("attributes that a clipboard names for ProseMirror's own nodes are checked too", () => {
  const value = storeOf('')
  const context = `1 1 ["numberedList",{"start":["script"]},"listItem",null]`
  paste(
    show(() => richTextField({ value })),
    'text/html',
    `<p data-pm-slice='${context}'>a</p><p>b</p>`,
  )
  expect(value.current).toBe('<ol><li><p>a</p><p>b</p></li></ol>')
})

test('all formats survive being stored and read again', () => {
  const html =
    '<h2>A</h2><p><a href="/a?b=1&amp;c"><strong>b</strong></a>  c<br><code>&lt;d</code></p><p></p>' +
    '<ol start="3"><li><p>e</p><ul><li><p>f</p></li></ul></li></ol><pre><code>\n g\n\n h</code></pre>'
  expect(cleanRichText(html)).toBe(html)
})

test('shown text follows its value, and its links pass on no rank or referrer', () => {
  const value = storeOf(null)
  const host = show(() => richText({ value }))
  value.set('<a href="mailto:help@example.com" target="_top">Write</a>')
  expect(host.querySelector('a').outerHTML).toBe(
    '<a href="mailto:help@example.com" rel="nofollow noreferrer ugc">Write</a>',
  )
})

test('an address that is pasted over text links it', async () => {
  const value = storeOf('<p>Go</p>')
  const host = show(() => richTextField({ value }))
  host.querySelector('[role=textbox]').focus()
  await userEvent.keyboard('{Control>}a{/Control}')
  paste(host, 'text/plain', 'https://example.com/')
  expect(value.current).toBe('<p><a href="https://example.com/">Go</a></p>')
})
