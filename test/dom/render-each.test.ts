import fc from 'fast-check'
import { batch, h, inputField, onCleanup, renderEach, storeOf } from 'tinct-ui'
import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { takeErrorTexts } from '../support/errors.js'
import { show } from '../support/view.js'

const byId = { key: (row) => row.id }
const rowsOf = (ids) => [...ids].map((id) => ({ id, text: id }))

/** The length of the longest rising run, the slow and plain way. */
function longestRise(numbers) {
  const lengths = []
  for (const [index, number] of numbers.entries()) {
    lengths.push(
      1 +
        Math.max(
          0,
          ...lengths.filter((_, earlier) => numbers[earlier] < number && earlier < index),
        ),
    )
  }
  return Math.max(0, ...lengths)
}

test('any sequence of lists shows in order, keeps its nodes and takes the fewest moves', () => {
  const pool = Array.from({ length: 9 }, (_, id) => [
    { id, text: 'a' },
    { id, text: 'b' },
  ])
  const anyList = fc.uniqueArray(fc.constantFrom(...pool.flat()), { selector: byId.key })
  const swap = (first, second) => (list) =>
    list.length
      ? list
          .with(first % list.length, list[second % list.length])
          .with(second % list.length, list[first % list.length])
      : list
  const anyStep = fc.oneof(
    anyList.map((list) => () => list),
    fc.tuple(fc.nat(), fc.nat()).map(([a, b]) => swap(a, b)),
    fc.constant((list) => list.toReversed()),
  )

  fc.assert(
    fc.property(fc.array(anyStep, { maxLength: 12 }), (steps) => {
      const list = storeOf([])
      let alive = 0
      const host = show(() =>
        renderEach(list, byId, (row) => {
          alive++
          onCleanup(() => alive--)
          return h.p({ id: `row${row.current.id}` }, row.index, row.at('text'))
        }),
      )
      const observer = new MutationObserver(() => {})
      observer.observe(host, { childList: true })

      for (const step of steps) {
        const before = [...host.children]
        list.update(step)
        const after = [...host.children]
        expect(after.map((node) => node.id + node.textContent)).toEqual(
          list.current.map(({ id, text }, index) => `row${id}${index}${text}`),
        )
        const kept = after.filter((node) => before.some(({ id }) => id === node.id))
        const oldPlaces = kept.map((node) => before.indexOf(node))
        const moved = observer
          .takeRecords()
          .flatMap(({ addedNodes }) => [...addedNodes])
          .filter((node) => kept.includes(node))
        expect(oldPlaces).not.toContain(-1)
        expect([moved.length, alive]).toEqual([kept.length - longestRise(oldPlaces), after.length])
      }
      host.unmount()
      expect(alive).toBe(0)
    }),
    { seed: 20261220, numRuns: 500 },
  )
})

test.each([
  ['with', true],
  ['without', false],
])('an edit, its node, focus and caret survive a reorder %s moveBefore', async (_, native) => {
  const list = storeOf(rowsOf(['one', 'two', 'three']))
  const host = show(() =>
    renderEach(list, byId, (row) =>
      inputField({ value: row.at('text'), 'aria-label': row.current.id }),
    ),
  )
  if (!native) host.moveBefore = undefined
  const input = page.getByRole('textbox', { name: 'one' }).element()
  await userEvent.type(input, '{Home}{ArrowRight}X')
  list.update(([first, ...rest]) => [...rest, first])
  await userEvent.keyboard('Y')
  expect(page.getByRole('textbox').last().element()).toBe(input)
  expect(list.current.map(({ text }) => text)).toEqual(['two', 'three', 'oXYne'])
})

test.each([
  ['new', 'abcc'],
  ['kept', 'aba'],
  ['moved', 'bbb'],
])('a %s key used twice is named, and the rows stay', (_, ids) => {
  const list = storeOf(rowsOf('ab'), { id: 'letters' })
  const host = show(() => renderEach(list, byId, (row) => row.at('text')))
  const known = Object.fromEntries(list.current.map((row) => [row.id, row]))
  list.set([...ids].map((id) => known[id] ?? { id }))
  expect(takeErrorTexts()).toEqual([`Two rows of "letters" have the key "${ids.at(-1)}".`])
  expect(host.textContent).toBe('ab')
  list.set(rowsOf('ba'))
  expect(host.textContent).toBe('ba')
})

test('the empty view shows while there are no rows, and neighbours survive a clear', () => {
  const list = storeOf([])
  const view = () => renderEach(list, { ...byId, empty: () => 'none' }, (row) => row.at('text'))
  const host = show(() => [h.p(view()), h.p('<', view(), '>')])
  const texts = ['', 'ab', 'cd', '', ''].map((ids) => (list.set(rowsOf(ids)), host.textContent))
  expect(texts).toEqual(['none<none>', 'ab<ab>', 'cd<cd>', 'none<none>', 'none<none>'])
})

function showRows(list) {
  const rows = {}
  const host = show(() => renderEach(list, byId, (row) => (rows[row.current.id] = row).at('text')))
  return { rows, host }
}

test('a row reads and writes the latest list inside a batch', () => {
  const list = storeOf(rowsOf('ab'))
  const { rows, host } = showRows(list)
  batch(() => {
    list.update((all) => [...rowsOf('c'), ...all])
    rows.a.at('text').update((text) => `${text}1`)
    rows.a.at('text').update((text) => `${text}2`)
    const text = rows.a.at('text')
    text.subscribe(() => {})
    expect([text.current, text.current]).toEqual(['a12', 'a12'])
    rows.b.remove()
  })
  expect(host.textContent).toBe('ca12')
})

test('a row has an id by key and a path by index, and once removed ignores writes', () => {
  const state = storeOf({ list: rowsOf('ab') }, { id: 'state' })
  const { rows } = showRows(state.at('list'))
  rows.a.remove()
  rows.a.at('text').set('late')
  expect([rows.b.id, rows.b.path, state.current.list]).toEqual([
    'state.list.b',
    '.list.0',
    rowsOf('b'),
  ])
})

test('the rows of a list that is not a store say that they cannot be written', () => {
  expect(() => showRows(() => rowsOf('a')).rows.a.remove()).toThrow('its list is not a store')
})

test('a list that was changed in place and then copied still shows right', () => {
  const list = storeOf(rowsOf('ab'))
  const { host } = showRows(list)
  list.set([...list.current.reverse()])
  expect(host.textContent).toBe('ba')
})

test('a row that throws costs only that row', () => {
  const host = show(() =>
    renderEach(rowsOf('abc'), byId, ({ current }) =>
      current.id === 'b' ? current.x.y : current.id,
    ),
  )
  expect([host.textContent, takeErrorTexts().length]).toEqual(['ac', 1])
})
