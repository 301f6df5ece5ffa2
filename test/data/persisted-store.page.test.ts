import { describe, expect, test } from 'vitest'
import { entry, errorsIn, fill, SANDBOXED, secondTab, storedIn, usePages } from './page.js'

const { open } = usePages()
const KEY = 'tinct:note'

const start = (page) =>
  page.evaluate(() => {
    window.scope = createScope()
    window.note = scope.run(() => persistedStore({ text: 'Initial' }, { key: 'note' }))
  })
const type = (page, text) => page.evaluate((text) => note.at('text').set(text), text)
const stateOf = (page) => page.evaluate(() => [note.current.text, note.error.current?.kind])

async function started(options) {
  const page = await open(options)
  await start(page)
  return page
}

test('it stores nothing until it changes, outlives a reload, and can be reset', async () => {
  const page = await started()
  expect(await storedIn(page)).toEqual({})
  await type(page, 'Kept')
  await page.reload()
  await start(page)
  expect(await stateOf(page)).toEqual(['Kept', undefined])
  await page.evaluate(() => note.reset())
  expect([await stateOf(page), await storedIn(page)]).toEqual([['Initial', undefined], {}])
})

test('it follows a change, a removal and a clearing in another tab, until its scope ends', async () => {
  const page = await started()
  const tab = await secondTab(page)
  await start(tab)
  for (const remove of [() => note.reset(), () => localStorage.clear()]) {
    await type(tab, 'There')
    await expect.poll(() => stateOf(page)).toEqual(['There', undefined])
    await tab.evaluate(remove)
    await expect.poll(() => stateOf(page)).toEqual(['Initial', undefined])
    expect(await storedIn(page), 'following writes nothing back').toEqual({})
  }
  await page.evaluate(() => {
    scope.dispose()
    window.heard = new Promise((resolve) => addEventListener('storage', () => resolve()))
  })
  await type(tab, 'Unheard')
  await page.evaluate(() => heard)
  expect(await stateOf(page)).toEqual(['Initial', undefined])
  await type(page, 'Unsaved')
  expect(await storedIn(page)).toEqual({ [KEY]: entry({ text: 'Unheard' }) })
})

test('it catches up when the page comes back from the back-forward cache', async () => {
  const page = await started()
  await page.evaluate(
    (pair) => {
      localStorage.setItem(...pair)
      dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))
    },
    [KEY, entry({ text: 'Meanwhile' })],
  )
  expect(await stateOf(page)).toEqual(['Meanwhile', undefined])
})

test('when storage is full it says so once, keeps both values, and recovers', async () => {
  const page = await started({ entries: { [KEY]: entry({ text: 'Old' }) } })
  await fill(page)
  for (const text of ['Longer', 'Longer still']) await type(page, text)
  expect(await stateOf(page)).toEqual(['Longer still', 'full'])
  expect(await errorsIn(page)).toMatchObject([{ name: 'StorageError', kind: 'full', key: KEY }])
  await page.evaluate(() => localStorage.removeItem('ballast'))
  expect(await storedIn(page)).toEqual({ [KEY]: entry({ text: 'Old' }) })
  await type(page, 'With room')
  expect(await stateOf(page)).toEqual(['With room', undefined])
  expect(await storedIn(page)).toEqual({ [KEY]: entry({ text: 'With room' }) })
})

test('an edit that found no room is saved when another tab clears storage', async () => {
  const page = await started()
  await fill(page)
  await type(page, 'Unsaved')
  await (await secondTab(page)).evaluate(() => localStorage.clear())
  await expect.poll(() => stateOf(page)).toEqual(['Unsaved', undefined])
  expect(await storedIn(page)).toEqual({ [KEY]: entry({ text: 'Unsaved' }) })
})

test('when storage is blocked it says so, and works in memory', async () => {
  const page = await started({ headers: SANDBOXED })
  await type(page, 'In memory')
  expect(await stateOf(page)).toEqual(['In memory', 'blocked'])
  expect(await errorsIn(page)).toMatchObject([{ kind: 'blocked' }])
})

test('an entry that cannot be read is named, and stays until a reset', async () => {
  const page = await open()
  for (const [text, kind] of [
    ['{"version":1,"data":{"te', 'corrupt'],
    ['', 'corrupt'],
    ['null', 'corrupt'],
    ['{"text":"No envelope"}', 'corrupt'],
    ['{"version":"1","data":{}}', 'corrupt'],
    [entry({ text: 'Future' }, 2), 'newer'],
  ]) {
    await page.evaluate((pair) => localStorage.setItem(...pair), [KEY, text])
    await start(page)
    expect(await stateOf(page)).toEqual(['Initial', kind])
    await type(page, 'Typed')
    expect(await errorsIn(page)).toMatchObject([{ kind, key: KEY, text }])
    expect(await storedIn(page)).toEqual({ [KEY]: text })
    await page.evaluate(() => note.reset())
    await type(page, 'Anew')
    expect(await storedIn(page)).toEqual({ [KEY]: entry({ text: 'Anew' }) })
  }
})

test("an old tab does not overwrite what a newer app's tab has saved", async () => {
  const page = await started()
  await type(page, 'Old app')
  const tab = await secondTab(page)
  await tab.evaluate(() => {
    const options = { key: 'note', version: 2, migrations: { 2: ({ text }) => [text] } }
    persistedStore([], options).update((lines) => [...lines, 'New app'])
  })
  await expect.poll(() => stateOf(page)).toEqual(['Old app', 'newer'])
  await type(page, 'Typed')
  expect(await storedIn(page)).toEqual({ [KEY]: entry(['Old app', 'New app'], 2) })
})

describe('migrations', () => {
  test('run in order from the stored version, and are written with the next change', async () => {
    const page = await open({ entries: { [KEY]: entry('v2', 2) } })
    const value = await page.evaluate(() => {
      const step = (to) => (older) => `${older} v${to}`
      const migrations = { 4: step(4), 3: step(3), 2: step(2) }
      window.note = persistedStore('', { key: 'note', version: 4, migrations })
      return note.current
    })
    expect([value, await storedIn(page)]).toEqual(['v2 v3 v4', { [KEY]: entry('v2', 2) }])
    await page.evaluate(() => note.set('Changed'))
    expect(await storedIn(page)).toEqual({ [KEY]: entry('Changed', 4) })
  })

  test('that throw, return nothing, are async or are missing leave the entry alone', async () => {
    const page = await open({ entries: { [KEY]: entry(null) } })
    await page.evaluate(() => {
      for (const step of [(older) => older.text, () => {}, async () => 1, undefined]) {
        persistedStore('', { key: 'note', version: 2, migrations: { 2: step } }).set('Typed')
      }
    })
    const reasons = [/version 2: .*null/, /has to return/, /cannot be async/, /no such migration/]
    expect(await errorsIn(page)).toMatchObject(
      reasons.map((reason) => ({ kind: 'migration', message: expect.stringMatching(reason) })),
    )
    expect(await storedIn(page)).toEqual({ [KEY]: entry(null) })
  })
})

test('a value that would not come back as it is does not replace the stored one', async () => {
  const page = await started({ entries: { [KEY]: entry({ text: 'Good' }) } })
  await page.evaluate(() => {
    for (const text of [new Map(), NaN, new Date(), 1n]) note.set({ text })
    note.set(undefined)
    const validate = (value) => (value.text ? { value } : { issues: [{ message: 'No text' }] })
    persistedStore({}, { key: 'note', schema: { '~standard': { validate } } }).set({})
  })
  const reasons = ['a Map at "text"', 'NaN', 'a Date', 'BigInt', 'use null', 'No text']
  expect(await errorsIn(page)).toMatchObject(
    reasons.map((reason) => ({ kind: 'invalid', message: expect.stringContaining(reason) })),
  )
  expect(await storedIn(page)).toEqual({ [KEY]: entry({ text: 'Good' }) })
})

test('a serializer keeps what JSON cannot', async () => {
  const page = await open()
  const tags = await page.evaluate(() => {
    const options = {
      key: 'tags',
      serialize: (set) => [...set],
      deserialize: (all) => new Set(all),
    }
    persistedStore(new Set(), options).set(new Set(['a']))
    return persistedStore(new Set(), options).current.has('a')
  })
  expect(tags).toBe(true)
})
