import { describe, expect, test } from 'vitest'
import fixture from './fixtures/storage-format-1.json'
import { entry, errorsIn, fill, SANDBOXED, secondTab, storedIn, usePages } from './page.js'

const { open } = usePages()
const [ada, bo] = ['Ada', 'Bo'].map((name, index) => ({ id: index + 1, name }))

const start = (page) =>
  page.evaluate(() => {
    window.local = localStorageQuery(resource, { prefix: 'people' })
    window.one = localStorageEntity(resource, { prefix: 'people' })
    window.people = storeOf([])
    window.save = people.handle(local.addOrUpdate)
  })

async function started(options) {
  const page = await open(options)
  await start(page)
  return page
}

// Users have data in this format. Add fixtures; never change this one.
describe('the stored format', () => {
  const people = [
    { id: 'a/b:c', name: 'Ada' },
    { id: 7, name: 'Bo' },
  ]
  const settings = { theme: 'dark', greeting: 'Grüß dich 👋' }

  test('is opened', async () => {
    const page = await started({ entries: fixture })
    const found = await page.evaluate(async () => [
      await local.query(),
      persistedStore({}, { key: 'settings' }).current,
      persistedStore(9, { key: 'my:counter', version: 3 }).current,
    ])
    expect([found, await storedIn(page)]).toEqual([[people, settings, 0], fixture])
  })

  test('is what is written', async () => {
    const page = await started()
    const write = async ([people, settings]) => {
      await local.updateMany([], people)
      persistedStore({}, { key: 'settings' }).set(settings)
      persistedStore(9, { key: 'my:counter', version: 3 }).set(0)
    }
    await page.evaluate(write, [people, settings])
    const timeless = (all) =>
      Object.entries(all)
        .map(([key, text]) => key + text.replace(/\d{16}/, ''))
        .sort()
    expect(timeless(await storedIn(page))).toEqual(timeless(fixture))
  })
})

test('a list outlives a reload, in the order it was added', async () => {
  const page = await started()
  const before = await page.evaluate(async () => {
    void people.handle(local.updateMany)([...'zyxwvutsrq'].map((id) => ({ id })))
    void save({ id: 'a' })
    void save({ id: 'y', name: 'Edited' })
    void people.handle(local.delete)('z')
    await people.handle(local.delete)(['x', 'absent'])
    return people.current
  })
  expect(before.map(({ id }) => id).join('')).toBe('ywvutsrqa')
  await page.reload()
  await start(page)
  expect(await page.evaluate(() => local.query())).toEqual(before)
})

test('an entity is synced, loaded and deleted', async () => {
  const page = await started()
  const found = await page.evaluate(async (ada) => {
    const person = storeOf(ada)
    const save = person.handle(one.addOrUpdate)
    person.syncBy(save)
    for (const name of ['A', 'Al']) person.at('name').set(name)
    await save()
    const loaded = await one.load(1)
    await person.handle(one.delete)()
    return [loaded, await failureOf(one.load(1))]
  }, ada)
  expect(found).toMatchObject([{ id: 1, name: 'Al' }, { kind: 'missing' }])
})

test('a query function picks and sorts, after the migrations', async () => {
  const entries = { 'tinct:people:1': entry(ada), 'tinct:people:2': entry(bo) }
  const page = await open({ entries })
  const found = await page.evaluate(() =>
    localStorageQuery(resource, {
      prefix: 'people',
      version: 2,
      migrations: { 2: ({ id, name }) => ({ id, title: name }) },
      query: (all, start) => all.filter(({ title }) => title.startsWith(start)),
    }).query('B'),
  )
  expect(found).toEqual([{ id: 2, title: 'Bo' }])
})

test('no prefix and id reach the entries of another, and an empty id is refused', async () => {
  const page = await started({ entries: { people: 'Theirs', 'people:1': 'Theirs' } })
  const prefixes = ['people', 'people2', 'people:a', 'people%3Aa', 'p']
  const ids = ['a:b', 'b', '21', '1', '..', '__proto__']
  const found = await page.evaluate(
    async ([prefixes, ids]) => {
      persistedStore(0, { key: 'people:b' }).set(1)
      const all = prefixes.map((prefix) => localStorageQuery(resource, { prefix }))
      for (const [at, each] of all.entries())
        await each.updateMany(
          [],
          ids.map((id) => ({ id, at })),
        )
      await all[0].delete([], ids)
      return Promise.all(all.map((each) => each.query()))
    },
    [prefixes, ids],
  )
  expect(found).toEqual(prefixes.map((_, at) => (at ? ids.map((id) => ({ id, at })) : [])))
  expect(await storedIn(page)).toMatchObject({ people: 'Theirs', 'tinct:people%3Ab': entry(1) })
  await expect(page.evaluate(() => local.addOrUpdate([], { id: '' }))).rejects.toThrow('not empty')
})

test('an entry that cannot be read is named, and not overwritten, but can be deleted', async () => {
  const page = await started({ entries: { 'tinct:people:1': entry(ada) } })
  for (const [text, kind] of [
    ['{"version":1,"da', 'corrupt'],
    [entry(null), 'corrupt'],
    [entry({ name: 'No id' }), 'corrupt'],
    [entry(ada), 'corrupt'],
    [entry(bo, 2), 'newer'],
  ]) {
    const key = 'tinct:people:2'
    await page.evaluate((pair) => localStorage.setItem(...pair), [key, text])
    const failures = await page.evaluate(() =>
      Promise.all([local.query(), one.load(2), one.addOrUpdate({ id: 2 })].map(failureOf)),
    )
    expect(failures).toMatchObject(Array(3).fill({ name: 'StorageError', kind, key, text }))
    const readable = await page.evaluate(() => {
      const onUnreadable = (error) => errors.push(error)
      return localStorageQuery(resource, { prefix: 'people', onUnreadable }).query()
    })
    expect([readable, await errorsIn(page)]).toMatchObject([[ada], [{ kind, key }]])
    expect((await storedIn(page))[key]).toBe(text)
    expect(await page.evaluate(() => local.delete([], 2).then(local.query))).toEqual([ada])
  }
})

test('when storage is full, what fits is saved, the rest is named, and nothing is lost', async () => {
  const page = await started({ entries: { 'tinct:people:1': entry(ada) } })
  await fill(page, 200)
  const large = { id: 1, name: 'x'.repeat(500) }
  expect(await page.evaluate((person) => save(person), large)).toBe(false)
  expect(await errorsIn(page)).toMatchObject([{ kind: 'full', key: 'tinct:people:1' }])
  const error = await page.evaluate((all) => failureOf(local.updateMany([], all)), [large, bo])
  expect(error.message).toMatch(/^1 of 2 changes failed.*storage is full/)
  expect(await page.evaluate(() => local.query())).toEqual([ada, bo])
})

test('when storage is blocked, each call says so', async () => {
  const page = await started({ headers: SANDBOXED })
  const failures = await page.evaluate(() => {
    const calls = [local.query(), one.load(1), one.addOrUpdate({ id: 1 }), local.delete([], 1)]
    return Promise.all(calls.map(failureOf))
  })
  expect(failures).toMatchObject(Array(4).fill({ name: 'StorageError', kind: 'blocked' }))
})

test('it tells of its own entries changing in another tab, until the scope ends', async () => {
  const page = await started()
  await page.evaluate(() => {
    Object.assign(window, { scope: createScope(), calls: 0, events: 0 })
    scope.run(() => [people.handle(local.query), () => calls++].forEach(local.onChange))
    addEventListener('storage', () => events++)
  })
  const tab = await secondTab(page)
  await start(tab)
  const state = () => page.evaluate(() => ({ events, calls, people: people.current }))
  await tab.evaluate(() => localStorage.setItem('tinct:people2:1', 'Other'))
  await tab.evaluate((person) => save(person), ada)
  await expect.poll(state).toEqual({ events: 2, calls: 1, people: [ada] })
  await tab.evaluate(() => localStorage.clear())
  await expect.poll(state).toEqual({ events: 3, calls: 2, people: [] })
  await page.evaluate(() => scope.dispose())
  await tab.evaluate((person) => save(person), bo)
  await expect.poll(state).toEqual({ events: 4, calls: 2, people: [] })
})
