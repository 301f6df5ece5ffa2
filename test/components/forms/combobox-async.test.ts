import { combobox } from 'tinct-ui'
import { expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { deferred, settled } from '../../support/async.js'
import { expectAccessible } from '../../support/view.js'
import { buttonNamed, numbered, showPicker } from './picker-page.js'

const AT_ONCE = { inputDebounceMillis: 0, renderDebounceMillis: 0 }

/** A combobox whose requests the test answers. */
function remote(props = AT_ONCE) {
  const requests = []
  function items(query, { signal }) {
    requests.push({ query, signal, ...deferred() })
    return requests.at(-1).promise
  }
  const view = showPicker(combobox, { items, openDropdown: 'lazily', ...props })
  async function answer(index, found) {
    requests.at(index)[found instanceof Error ? 'reject' : 'resolve'](found)
    await settled()
  }
  return { ...view, requests, answer }
}

test('asks nothing until it opens, and shows that it is loading', async () => {
  const view = remote()
  await view.enter()
  expect(view.requests).toEqual([])
  await userEvent.keyboard('b')
  expect(view.panel()).toHaveTextContent('Loading')
  expect(view.list()).toHaveAttribute('aria-busy', 'true')
  await expectAccessible(document.body)
  await view.answer(0, numbered(30))
  expect(view.options()).toEqual(numbered(20))
  expect(view.panel()).toHaveTextContent('Showing the first 20')
  expect(view.list()).not.toHaveAttribute('aria-busy')
})

test.each([[['Arles']], [new Error('Late')]])(
  'ignores %o if it comes after a later search',
  async (late) => {
    const view = remote()
    await view.enter('a{Control>}a{/Control}b')
    expect(view.requests.map(({ query, signal }) => [query, signal.aborted])).toEqual([
      ['a', true],
      ['b', false],
    ])
    await view.answer(1, ['Bern'])
    await view.answer(0, late)
    expect([view.options(), view.announced()]).toEqual([['Bern'], '1 result'])
  },
)

test('keeps its results while the next load, but not for the next opening', async () => {
  const view = remote()
  await view.enter('b')
  await view.answer(0, ['Bern'])
  await userEvent.keyboard('a')
  expect([view.options(), view.marks()]).toEqual([['Bern'], ['B']])
  await userEvent.keyboard('{Escape}')
  expect(view.requests[1].signal.aborted).toBe(true)
  await userEvent.keyboard('z')
  expect(view.options()).toEqual([])
  view.host.unmount()
  expect(view.requests[2].signal.aborted).toBe(true)
})

test('shows a failure, and tries again by its button or by Enter', async () => {
  const view = remote()
  await view.enter('b')
  await view.answer(0, new Error('Offline'))
  expect(view.panel()).toHaveTextContent('The results could not be loaded.')
  expect(view.announced()).toContain('Press Enter to try again.')
  await expectAccessible(document.body)
  await userEvent.click(buttonNamed('Try again'))
  expect(view.control).toHaveFocus()
  await view.answer(1, new Error('Offline'))
  await userEvent.keyboard('{Enter}')
  await view.answer(2, ['Bern'])
  expect(view.requests.map(({ query }) => query)).toEqual(['b', 'b', 'b'])
  expect(view.options()).toEqual(['Bern'])
})

test('selects a match once it has come', async () => {
  const view = remote({ ...AT_ONCE, selectionStrategy: 'autoSelectMatch' })
  await view.enter('bern')
  await view.answer(-1, ['Bernau', 'Bern'])
  expect(view.onChange.mock.calls).toEqual([['Bern']])
})

test('takes a loader that declares no parameter', async () => {
  const view = showPicker(combobox, { items: (...args) => Promise.resolve([`For ${args[0]}`]) })
  await view.enter('x')
  await expect.poll(view.options).toEqual(['For x'])
})

function typeWithFakeTime({ control }) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => vi.useRealTimers())
  control.focus()
  return (text) => document.execCommand('insertText', false, text)
}

test.each([
  [{}, 50, 50],
  [{ inputDebounceMillis: 300, renderDebounceMillis: 10 }, 300, 10],
])('with %o, waits %i ms to ask and %i ms to show', async (props, toAsk, toShow) => {
  const view = remote(props)
  const type = typeWithFakeTime(view)
  for (const letter of 'be') {
    type(letter)
    await vi.advanceTimersByTimeAsync(toAsk - 1)
  }
  expect(view.requests).toEqual([])
  await vi.advanceTimersByTimeAsync(1)
  expect(view.requests.map(({ query }) => query)).toEqual(['be'])
  view.requests[0].resolve(['Bern'])
  await vi.advanceTimersByTimeAsync(toShow - 1)
  expect(view.options()).toEqual([])
  await vi.advanceTimersByTimeAsync(1)
  expect(view.options()).toEqual(['Bern'])
})

test('debounces a list at hand only if asked to', async () => {
  const view = showPicker(combobox, { items: ['Bern', 'Chur'], inputDebounceMillis: 100 })
  typeWithFakeTime(view)('c')
  expect(view.options()).toEqual(['Bern', 'Chur'])
  await vi.advanceTimersByTimeAsync(100)
  expect(view.options()).toEqual(['Chur'])
})
