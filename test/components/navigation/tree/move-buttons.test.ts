import { storeOf } from 'tinct-ui'
import { expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { outline, showTree } from './page.js'

const named = (name) => page.getByRole('button', { name })
const refused = (host) =>
  [...host.querySelectorAll('button[aria-disabled=true]')].map((one) => one.ariaLabel)

test('clicks alone move an item every way, and the focus stays with it', async () => {
  const { byRole, items, focused, said } = showTree({ open: ['Herbs'], reorderable: true })
  const lastItems = () => outline(items.current.slice(1))
  await byRole('Nuts').click()
  await named('Move Nuts into the item above').click()
  await named('Move Nuts up').click()
  expect(lastItems()).toBe('Herbs(Basil Nuts Bay leaf)')
  await named('Move Nuts down').click()
  expect(lastItems()).toBe('Herbs(Basil Bay leaf Nuts)')
  await named('Move Nuts out of its parent').click()
  expect(lastItems()).toBe('Herbs(Basil Bay leaf) Nuts')
  expect(focused()).toBe('Nuts')
  expect(said()).toBe('Moved to the top level, position 3 of 3')
})

test('the buttons tell which moves are refused, and go with reorderable', () => {
  const reorderable = storeOf(true)
  const { host, row } = showTree({ reorderable, canMove: ({ parent }) => !parent })
  row('Nuts').focus()
  expect(refused(host)).toEqual([
    'Move Nuts down',
    'Move Nuts out of its parent',
    'Move Nuts into the item above',
  ])
  reorderable.set(false)
  expect(named(/^Move/).query()).toBeNull()
})
