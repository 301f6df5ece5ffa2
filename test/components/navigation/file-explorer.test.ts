import { fileExplorer, storeOf } from 'tinct-ui'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { deferred, settled } from '../../support/async.js'
import { conformance } from '../../support/conformance.js'
import { takeErrorTexts } from '../../support/errors.js'
import { finger, mouse } from '../../support/pointer.js'
import { expectAccessible, show } from '../../support/view.js'

const folder = (name) => ({ name, kind: 'folder' })
const file = (name, size, modified) => ({ name, kind: 'file', size, modified })
const DRIVE = {
  '': [file('Agenda.txt', 1500, '2024-03-01'), folder('Plans'), folder('Maps')],
  Plans: [file('v10.pdf', 2_000_000), file('v9.pdf', 0), folder('Old'), file('Agenda.txt', 1)],
  'Plans/Old': [],
  Maps: [file('Coast.png', 12)],
}

conformance('fileExplorer', (props) =>
  fileExplorer({ label: 'Drive', source: async (path) => DRIVE[path.join('/')], ...props }),
)

/** Requests for the paths that are `held` wait for the test to settle them. */
function setUp({ held = [], start = [], ...props } = {}) {
  const path = storeOf(start)
  const requests = []
  function source(wanted, { signal }) {
    const request = Object.assign(deferred(), { key: wanted.join('/'), signal })
    requests.push(request)
    if (!held.includes(request.key)) request.resolve(DRIVE[request.key])
    return request.promise
  }
  const host = show(() => fileExplorer({ label: 'Drive', source, path, ...props }))
  const texts = (selector) => [...host.querySelectorAll(selector)].map((one) => one.textContent)
  return {
    host,
    path,
    requests,
    latest: (key) => requests.findLast((request) => request.key === key),
    names: () => texts('[role=rowheader]'),
    crumbs: () => texts('[data-part=crumb]'),
    folders: () => texts('[role=treeitem]'),
    selectedFolder: () => texts('[role=treeitem][aria-selected=true]'),
  }
}

const entry = (name) => page.getByRole('grid').getByRole('button', { name })
const inTree = (name) => page.getByRole('treeitem', { name })
const tool = (name) => page.getByRole('button', { name })

test('it lists folders first and in natural order, with sizes and dates, each folder once', async () => {
  const { names, folders, requests, host } = setUp()
  await expect.poll(names).toEqual(['Maps', 'Plans', 'Agenda.txt'])
  expect(folders()).toEqual(['Drive', 'Maps', 'Plans'])
  expect(page.getByRole('row', { name: /Agenda/ })).toHaveTextContent('1.5 kBMar 1, 2024')
  await expectAccessible(host)
  await entry('Folder Plans').click()
  await expect.poll(names).toEqual(['Old', 'Agenda.txt', 'v9.pdf', 'v10.pdf'])
  expect(requests.map(({ key }) => key)).toEqual(['', 'Plans'])
})

test('the tree, the table, the breadcrumb and the store follow each other', async () => {
  const onPathChange = vi.fn()
  const { path, names, crumbs, selectedFolder, host } = setUp({
    start: ['Plans', 'Old'],
    onPathChange,
  })
  await expect.poll(selectedFolder).toEqual(['Old'])
  expect(crumbs()).toEqual(['Drive', 'Plans', 'Old'])
  expect(host).toHaveTextContent('This folder is empty')
  await page.getByRole('navigation').getByRole('button', { name: 'Plans' }).click()
  expect([path.current, selectedFolder()]).toEqual([['Plans'], ['Plans']])
  await inTree('Maps').click()
  await expect.poll(names).toEqual(['Coast.png'])
  await tool('Up one folder').click()
  await userEvent.keyboard('{Enter}')
  expect(tool('Up one folder')).toHaveFocus()
  path.set(['Maps'])
  expect(selectedFolder()).toEqual(['Maps'])
  expect(onPathChange.mock.calls).toEqual([[['Plans']], [['Maps']], [[]]])
})

test('Enter opens a folder or a file, and the focus stays in the table', async () => {
  const onOpen = vi.fn()
  const { names } = setUp({ onOpen })
  await expect.poll(names).toContain('Maps')
  page.getByRole('rowheader', { name: /Maps/ }).element().focus()
  await userEvent.keyboard('{Enter}')
  await expect.poll(names).toEqual(['Coast.png'])
  await userEvent.keyboard('{ArrowDown}{Enter}')
  expect(onOpen.mock.calls).toEqual([[DRIVE.Maps[0], ['Maps']]])
})

test('a double click on a folder opens that one, and not what takes its place', async () => {
  const onOpen = vi.fn()
  const { path, names } = setUp({ onOpen })
  await mouse.doubleClick(entry('Folder Maps'))
  await expect.poll(names).toEqual(['Coast.png'])
  expect(path.current).toEqual(['Maps'])
  expect(onOpen).not.toHaveBeenCalled()
})

test('a folder that is left is aborted, and its late reply never shows', async () => {
  const { latest, names } = setUp({ held: ['Plans', 'Maps'] })
  await inTree('Plans').click()
  expect(names()).toEqual([])
  await inTree('Maps').click()
  expect(latest('Plans').signal.aborted).toBe(true)
  latest('Maps').resolve(DRIVE.Maps)
  await settled()
  latest('Plans').resolve(DRIVE.Plans)
  await settled()
  expect(names()).toEqual(['Coast.png'])
})

test('a folder that is left goes on loading while the tree waits for it', async () => {
  const { latest, path, folders } = setUp({ held: ['Plans'], start: ['Plans'] })
  await expect.poll(folders).toContain('Plans')
  path.set(['Plans', 'Old'])
  path.set(['Maps'])
  latest('Plans').resolve(DRIVE.Plans)
  await expect.poll(folders).toEqual(['Drive', 'Maps', 'Plans', 'Old'])
})

test.each(['the button', 'loadKey'])('%s lists anew, and drops an older reply', async (how) => {
  const loadKey = storeOf(0)
  const { latest, names, folders, host } = setUp({ held: [''], loadKey })
  await settled()
  const old = latest('')
  if (how === 'loadKey') loadKey.set(1)
  else await tool('Refresh').click()
  await settled()
  latest('').resolve([folder('New')])
  old.resolve([folder('Stale')])
  await expect.poll(names).toEqual(['New'])
  expect(folders()).toEqual(['Drive', 'New'])
  expect(host).not.toHaveTextContent('could not')
})

test.each(['first', 'last'])(
  'a failure is tried again by the %s button, for both panes',
  async (which) => {
    const { latest, names, folders } = setUp({ held: [''], errorText: (error) => error.message })
    await settled()
    latest('').reject(new Error('No access'))
    await expect.element(page.getByRole('alert')).toHaveTextContent('No access')
    await tool('Try again')[which]().click()
    latest('').resolve([folder('Maps')])
    await expect.poll(names).toEqual(['Maps'])
    expect(folders()).toEqual(['Drive', 'Maps'])
  },
)

test.each([
  [null, 'gave object and no array'],
  [[{ name: 'A' }], 'an entry without a name, or a kind'],
  [[file('A'), folder('A')], 'gave the name "A" twice'],
])('the reply %j is a failure with its cause', async (reply, message) => {
  const { latest } = setUp({ held: [''] })
  latest('').resolve(reply)
  await expect.element(page.getByRole('alert')).toHaveTextContent('could not be loaded')
  expect(takeErrorTexts()).toEqual([expect.stringContaining(message)])
})

test.each([
  [{ label: undefined }, 'as its label'],
  [{ source: undefined }, 'a function as its source'],
  [{ path: 'Plans/Old' }, 'path is a list of names'],
])('%o is refused with its cause', (props, message) => {
  expect(() => setUp(props)).toThrow(message)
})

test('a name with a slash or markup is one name', async () => {
  const name = '<b>a/b</b>'
  const { latest, path, crumbs } = setUp({ held: ['', name] })
  latest('').resolve([folder(name)])
  await entry(name).click()
  expect([path.current, crumbs()]).toEqual([[name], ['Drive', name]])
})

test('a selection does not pass to a namesake in another folder', async () => {
  const value = storeOf([])
  const { path, names } = setUp({ start: ['Plans'], selection: { mode: 'multi', value } })
  await expect.poll(names).toContain('Agenda.txt')
  await page.getByRole('checkbox', { name: /Agenda/ }).click()
  expect(value.current).toEqual(['Agenda.txt'])
  path.set([])
  expect(value.current).toEqual([])
})

test('on a phone it is a table that fits, where a tap opens and the header leads back', async () => {
  await page.viewport(375, 667)
  const { names, folders } = setUp({ selection: { mode: 'multi' } })
  await expect.poll(names).toContain('Plans')
  const grid = page.getByRole('grid').element()
  await expect.poll(() => grid.scrollWidth - grid.clientWidth).toBe(0)
  expect(folders()).toEqual([])
  await finger.tap(entry('Folder Plans'))
  await expect.poll(names).toContain('v9.pdf')
  await finger.tap(tool('Up one folder'))
  await expect.poll(names).toContain('Maps')
  await page.viewport(1024, 768)
  await expect.poll(folders).toContain('Maps')
})
