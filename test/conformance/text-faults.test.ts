import { button, h, unsafeHtml } from 'tinct-ui'
import { expect, test } from 'vitest'
import { givenOf } from './given.js'
import { setStage, whileShown } from './stage.js'
import { longTextFaults, markupFaults, scriptUrls } from './text-faults.js'
import { faultsWith, MARKUP, SCRIPT_URL, WORD, WORDS } from './texts.js'

const box = (style, ...children) => h.div({ style }, children)

async function expectFault(text, check, view, fault) {
  const planted = [['planted', [{ view: ({ string }) => view(string('text')) }]]]
  expect(await faultsWith(text, planted, check)).toContainEqual(expect.stringContaining(fault))
}

setStage()

test.for([
  ['markup made an element', (text) => unsafeHtml(text.replace('src=x ', ''))],
  ['text is lost to screen readers', (text) => h.p({ 'aria-hidden': true }, text)],
  ['text is garbled', (text) => h.p({ title: text.replace('{name}', '') }, text)],
])('the checks of markup find that %s', ([fault, view]) =>
  expectFault(MARKUP, markupFaults, view, fault),
)

test.for([
  ['the page scrolls sideways', WORD, (text) => h.p(text)],
  ['spills out of', WORD, (text) => box({ width: '5em' }, text)],
  ['is cut off', WORD, (text) => box({ overflow: 'hidden' }, text)],
  ['scroll sideways', WORD, (text) => box({ overflow: 'auto' }, text)],
  ['has no room', WORD, (text) => box({ width: '1em', overflowWrap: 'anywhere' }, text)],
  ['is higher than', WORDS, (text) => box({ height: '1em' }, text)],
  ['leaves the screen', WORD, (text) => box({ position: 'fixed' }, text)],
  ['is squeezed', WORDS, (text) => h.p(text, h.input({ style: { width: '1em' } }))],
  [
    'is out of reach',
    WORD,
    (text) => box({ display: 'flex', overflow: 'clip' }, text, button('Save')),
  ],
])('the checks of long text find "%s"', ([fault, text, view]) =>
  expectFault(text, longTextFaults, view, fault),
)

test('the check of addresses finds script', async () => {
  const view = () => Object.assign(h.a('Go'), { href: SCRIPT_URL })
  expect(await whileShown({ view }, givenOf(), scriptUrls)).toEqual(['script in the address of a'])
})
