import { currentScope, effect, h, onCleanup, storeOf } from 'tinct-ui'
import { expect, onTestFinished, test } from 'vitest'
import { runInScope } from '../../src/core/reactive/scope.js'
import { appSheet } from '../support/view.js'
import { leaksOf } from './leaks.js'
import { setStage } from './stage.js'

const nothing = () => {}

/** What five mounts leave, each of which calls `plant`. The first is the baseline of most counts. */
function leaksWith(plant, options) {
  const view = (given) => h.div({ 'data-part': 'root', ref: (root) => plant(root, given) })
  return leaksOf([['planted', [{ view }]]], 5, options)
}

/** These hold nothing of the view, so only their own detector can find them. */
function listenTo(target, type) {
  const listener = nothing.bind()
  target.addEventListener(type, listener)
  onTestFinished(() => target.removeEventListener(type, listener))
}

function observeWith(Observer) {
  const observer = new Observer(nothing)
  observer.observe(document.head, { childList: true })
  onTestFinished(() => observer.disconnect())
}

function subscribeTo(store) {
  onTestFinished(runInScope(undefined, () => store.subscribe(nothing)))
}

function addElement() {
  const stray = document.body.appendChild(document.createElement('i'))
  onTestFinished(() => stray.remove())
}

setStage()

test.for([
  ['4 × listener for resize on Window', () => listenTo(window, 'resize')],
  ['4 × listener for keyup on HTMLDocument', () => listenTo(document, 'keyup')],
  ['4 × listener for change on MediaQueryList', () => listenTo(matchMedia('print'), 'change')],
  ['4 × listener for scroll on VisualViewport', () => listenTo(visualViewport, 'scroll')],
  ['4 × listener for click on body', () => listenTo(document.body, 'click')],
  ['4 × MutationObserver of head', () => observeWith(MutationObserver)],
  ['4 × ResizeObserver of head', () => observeWith(ResizeObserver)],
  ['4 × IntersectionObserver of head', () => observeWith(IntersectionObserver)],
  ['5 × timer or frame', () => setTimeout(nothing, 1000)],
  ['5 × timer or frame', () => setInterval(nothing, 1000)],
  ['3 × timer or frame', () => requestAnimationFrame(nothing)],
  ['4 × subscription', (_, { store }) => subscribeTo(store('value', 1))],
  ['4 × CSS rule', () => appSheet('.planted { color: red }')],
  ['4 × element in the page', addElement],
])('a planted leak is found: %s', async ([leak, plant]) => {
  expect(await leaksWith(plant, { collects: false })).toContain(`planted 0: ${leak}`)
})

test('a collection finds the nodes and scopes that something holds', async () => {
  const held = []
  expect(await leaksWith((root) => held.push(root, currentScope()))).toEqual([
    'planted 0: 5 × scope in memory',
    'planted 0: 5 × node root in memory',
  ])
  expect(held).toHaveLength(10)
})

test('what ends with its scope is no leak', async () => {
  const count = storeOf(0)
  const plant = (root) => {
    const handle = setInterval(nothing, 1000)
    onCleanup(() => clearInterval(handle))
    effect(() => (root.title = count.current))
  }
  expect(await leaksWith(plant)).toEqual([])
})
