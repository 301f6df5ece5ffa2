import { button, h, mount, styled } from 'tinct-ui'
import { expect, test } from 'vitest'
import { exportedFunctions, faultOf } from './entry-points.js'

test('in Node, each function works with no arguments or says what it needs', async () => {
  const unexplained = []
  for (const [entry, name, call] of exportedFunctions) {
    const fault = await faultOf(call)
    if (fault && !new RegExp(`^(${name}|Rich text) needs `).test(fault))
      unexplained.push(`${entry}.${name}: ${fault}`)
  }
  expect(unexplained).toEqual([])
})

test.each([
  ['h.div', () => h.div('Hello')],
  ['h.section', () => styled('section', {})('Hello')],
  ['button', () => button('Save')],
  ['mount', () => mount(undefined, () => 'Hello')],
])('%s says that it needs a browser', (name, call) => {
  expect(call).toThrow(`${name} needs a DOM. Call it in a browser`)
})
