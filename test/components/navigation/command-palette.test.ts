import { button, commandPalette, h, openModal, storeOf } from 'tinct-ui'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { deferred } from '../../support/async.js'
import { conformance } from '../../support/conformance.js'
import { takeErrorTexts } from '../../support/errors.js'
import { expectNoOverlayLeft } from '../../support/overlays.js'
import { expectAccessible, show } from '../../support/view.js'

const OPEN = '{Control>}k{/Control}'
const commands = [
  { label: 'Reorder stock', group: 'Actions', shortcut: 'Mod+R' },
  { label: 'Delete shop', group: 'Actions', disabled: true },
  { label: 'New order', group: 'Actions', keywords: ['sale'] },
  { label: 'Orders', group: 'Pages' },
  { label: 'Café', group: 'Pages', description: 'Zürich' },
]
const field = () => page.getByRole('combobox')
const labelOf = (option) => option?.querySelector('[data-part=label]').textContent
const listed = () => page.getByRole('option').elements().map(labelOf)
const active = () =>
  labelOf(document.getElementById(field().element().getAttribute('aria-activedescendant')))

conformance('commandPalette', (props) => commandPalette({ items: commands, open: true, ...props }))

async function openPalette(props) {
  const chosen = []
  const items = commands.map((command) => ({
    ...command,
    onSelect: () => chosen.push(command.label),
  }))
  show(() => [button('Before'), commandPalette({ items, ...props })])
  await page.getByRole('button').click()
  await userEvent.keyboard(OPEN)
  return chosen
}

test.each(['{Escape}', OPEN])(
  'opens by its shortcut; %s closes it and gives the focus back',
  async (key) => {
    await openPalette()
    expect(page.getByRole('dialog', { name: 'Commands' }).getByRole('combobox')).toHaveFocus()
    expect(page.getByRole('group', { name: 'Pages' }).getByRole('option').elements()).toHaveLength(
      2,
    )
    await userEvent.keyboard(`x${key}`)
    await expectNoOverlayLeft()
    expect(page.getByRole('button', { name: 'Before' })).toHaveFocus()
    await userEvent.keyboard(OPEN)
    expect(field()).toHaveValue('')
  },
)

test.each([
  ['', 'Reorder stock'],
  ['{ArrowDown}', 'New order'],
  ['{ArrowUp}', 'Café'],
  ['{ArrowUp}{ArrowDown}', 'Reorder stock'],
  ['{PageDown}', 'Café'],
  ['{PageDown}{PageUp}', 'Reorder stock'],
  ['{End}', 'Reorder stock'],
  ['{ArrowUp}order', 'Orders'],
])('after "%s", Enter runs %s and closes', async (keys, label) => {
  const chosen = await openPalette()
  if (keys) await userEvent.keyboard(keys)
  expect(active()).toBe(label)
  expect(labelOf(page.getByRole('option', { selected: true }).element())).toBe(label)
  await userEvent.keyboard('{Enter}')
  expect(chosen).toEqual([label])
  await expectNoOverlayLeft()
})

test.each([
  ['order', ['Orders', 'New order', 'Reorder stock']],
  ['order NEW', ['New order']],
  ['sale', ['New order']],
  ['cafe zurich', ['Café']],
  ['.*', []],
])('finds for "%s": %j', async (query, labels) => {
  await openPalette()
  await field().fill(query)
  expect(listed()).toEqual(labels)
  expect(page.getByRole('status')).toHaveTextContent(
    labels.length ? `${labels.length} result` : 'No results',
  )
})

test('stays open for Enter with nothing found, and is accessible then', async () => {
  await openPalette()
  await userEvent.keyboard('zzz{Enter}')
  await expectAccessible(page.getByRole('dialog').element())
  expect(field()).toHaveFocus()
})

test('runs a command on a click, but not a disabled one', async () => {
  const chosen = await openPalette()
  await page.getByRole('option', { name: 'Delete shop' }).click({ force: true })
  expect(field()).toHaveFocus()
  await page.getByRole('option', { name: 'Orders' }).click()
  expect(chosen).toEqual(['Orders'])
})

test('lets a dialog that a command opens outlive it', async () => {
  await openPalette({
    items: [{ label: 'Edit', onSelect: () => openModal({ title: 'Editor' }, () => 'Body') }],
  })
  await userEvent.keyboard('{Enter}')
  await expect.poll(() => document.querySelector('[data-part=commandPalette]')).toBeNull()
  expect(page.getByRole('dialog', { name: 'Editor' })).toBeVisible()
})

test('reports a command that fails', async () => {
  await openPalette({
    items: [{ label: 'Fail', onSelect: () => Promise.reject(new Error('Broken')) }],
  })
  await userEvent.keyboard('{Enter}')
  await expectNoOverlayLeft()
  expect(takeErrorTexts()).toEqual(['Broken'])
})

test('shows only the latest answer of a server, runs no stale one, and tries again', async () => {
  const answers = {}
  const onSelect = vi.fn()
  await openPalette({ items: (query) => (answers[query] = deferred()).promise })
  answers[''].resolve([{ label: 'Stale', onSelect }])
  await expect.poll(listed).toEqual(['Stale'])
  for (const query of ['a', 'b']) {
    await field().fill(query)
    await expect.poll(() => answers[query]).toBeDefined()
  }
  await userEvent.keyboard('{Enter}')
  expect(onSelect).not.toHaveBeenCalled()

  const failed = answers.b
  failed.reject(new Error('Offline'))
  await expect.element(page.getByRole('button', { name: 'Try again' })).toBeVisible()
  await userEvent.keyboard('{Enter}')
  await expect.poll(() => answers.b).not.toBe(failed)
  answers.b.resolve([{ label: 'B' }])
  answers.a.resolve([{ label: 'A' }])
  await expect.poll(listed).toEqual(['B'])
})

test('lists the first of many commands, and says so', async () => {
  await openPalette({
    items: Array.from({ length: 5000 }, (_, index) => ({ label: `Item ${index}` })),
  })
  expect(listed()).toHaveLength(50)
  expect(page.getByRole('status')).toHaveTextContent('Showing the first 50')
})

test('leaves a shortcut without a modifier to a field that is being typed in', async () => {
  const open = storeOf(false)
  show(() => [
    h.input({ 'aria-label': 'Path' }),
    button('After'),
    commandPalette({ items: commands, open, shortcut: '/' }),
  ])
  await page.getByRole('textbox').click()
  await userEvent.keyboard(`/${OPEN}`)
  expect(page.getByRole('textbox')).toHaveValue('/')
  expect(open.current).toBe(false)
  await userEvent.keyboard('{Tab}/')
  expect(field()).toHaveValue('')
})

test('finds its key by its place in a layout without Latin letters', () => {
  const open = storeOf(false)
  show(() => commandPalette({ items: commands, open }))
  dispatchEvent(new KeyboardEvent('keydown', { key: 'л', code: 'KeyK', ctrlKey: true }))
  expect(open.current).toBe(true)
})

test('names itself in the error for a bad maximumDisplayedItems', async () => {
  await openPalette({ maximumDisplayedItems: 0 })
  expect(takeErrorTexts()).toEqual([expect.stringMatching(/commandPalette.*maximumDisplayedItems/)])
})

test("stays open for the Escape that ends an input method's composition in Safari", async () => {
  await openPalette()
  const key = { key: 'Escape', keyCode: 229, bubbles: true, cancelable: true }
  const input = field().element()
  input.dispatchEvent(new KeyboardEvent('keydown', key))
  expect(input).toHaveFocus()
})
