import { storeOf } from 'tinct-ui'
import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { deferred, settled } from '../../../support/async.js'
import { takeErrorTexts } from '../../../support/errors.js'
import { expectAccessible } from '../../../support/view.js'
import { showTree } from './page.js'

const named = (...names) => names.map((name) => ({ name }))

function setUp(props) {
  const requests = []
  function loadChildren({ name }, { signal }) {
    requests.push(Object.assign(deferred(), { name, signal }))
    return requests.at(-1).promise
  }
  const hasChildren = ({ name }) => /^Region/.test(name)
  const items = named('Region A', 'Region B', 'Port')
  async function answer(index, reply) {
    requests[index][reply instanceof Error ? 'reject' : 'resolve'](reply)
    await settled()
  }
  return { requests, answer, ...showTree({ items, hasChildren, loadChildren, ...props }) }
}

test('children load once, when their parent first opens', async () => {
  const { requests, answer, press, row, names, host } = setUp()
  expect(requests).toEqual([])
  await press('{ArrowRight}{ArrowRight}{ArrowLeft}{ArrowRight}', 'Region A')
  expect(row('Region A')).toHaveAttribute('aria-busy', 'true')
  await expectAccessible(host)
  await answer(0, named('Mill', 'Dam'))
  expect(row('Region A')).not.toHaveAttribute('aria-busy')
  await press('{ArrowLeft}{ArrowRight}')
  expect(names()).toEqual(['Region A', 'Mill', 'Dam', 'Region B', 'Port'])
  expect(requests).toHaveLength(1)
})

test.each(['{Enter}', '{ArrowRight}', '{ArrowLeft}{ArrowRight}', 'the button'])(
  'a failure is shown and said, and %s tries again',
  async (how) => {
    const { answer, press, row, names, said, focused, host } = setUp({ open: ['Region B'] })
    await answer(0, new Error('Offline'))
    expect(row('Region B')).toHaveTextContent('The contents could not be loaded.')
    expect(said()).toBe('The contents could not be loaded. Press Enter to try again.')
    await expectAccessible(host)
    if (how === 'the button') await page.getByRole('button', { name: 'Try again' }).click()
    else await press(how, 'Region B')
    await answer(1, named('Mill'))
    expect([names(), focused()]).toEqual([['Region A', 'Region B', 'Mill', 'Port'], 'Region B'])
  },
)

test('an item that turns out empty says so, and has nothing to open', async () => {
  const { answer, row, said } = setUp({ open: ['Region A'] })
  await answer(0, [])
  expect(said()).toBe('Region A is empty')
  expect(row('Region A')).not.toHaveAttribute('aria-expanded')
})

test.each([
  [{ rows: [] }, 'loadChildren must give an array, but gave object.'],
  [named('Port'), 'Two items of a tree have the key "Port".'],
])('the reply %j fails its own item, with the cause', async (reply, message) => {
  const { answer, row, names } = setUp({ open: ['Region A'] })
  await answer(0, reply)
  expect(takeErrorTexts()).toEqual([message])
  expect(row('Region A')).toHaveTextContent('Try again')
  expect(names()).toHaveLength(3)
})

test('a new loadKey drops what was loaded, and a reply to the old one', async () => {
  const loadKey = storeOf(1)
  const { requests, answer, names, host } = setUp({ loadKey, open: ['Region A', 'Region B'] })
  await answer(0, named('Old mill'))
  loadKey.set(2)
  expect(requests[1].signal.aborted).toBe(true)
  await answer(1, named('Old dam'))
  await answer(
    requests.findLastIndex(({ name }) => name === 'Region A'),
    named('Mill'),
  )
  expect(names()).toEqual(['Region A', 'Mill', 'Region B', 'Port'])
  host.unmount()
  expect(requests.findLast(({ name }) => name === 'Region B').signal.aborted).toBe(true)
})

test('children that come later are checked if their parent is', async () => {
  const value = storeOf(['Region A'])
  const { answer, byRole } = setUp({ open: ['Region A'], selection: { mode: 'checkbox', value } })
  await answer(0, named('Mill', 'Dam'))
  await byRole('Mill').click()
  expect(value.current).toEqual(['Dam'])
})

test('of a thousand open items, only those in view load', async () => {
  const items = Array.from({ length: 1000 }, (_, index) => ({ name: `Region ${index}` }))
  const { requests } = setUp({ items, open: items.map(({ name }) => name) })
  await settled()
  expect(requests.length).toBeGreaterThan(10)
  expect(requests.length).toBeLessThan(50)
})

test('an item that is moved into an unloaded one waits for its children', async () => {
  const { answer, press, names, row, focused } = setUp({ reorderable: true })
  await press('{Alt>}{ArrowRight}{/Alt}', 'Port')
  await answer(0, named('Mill'))
  expect([names(), focused()]).toEqual([['Region A', 'Region B', 'Mill', 'Port'], 'Port'])
  expect(row('Port')).toHaveAttribute('aria-level', '2')
})
