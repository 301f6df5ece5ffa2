import { createScope, effect, storeOf, tracker } from 'tinct-ui'
import { describe, expect, test, vi } from 'vitest'
import { deferred, record, settled } from '../support/async.js'
import { takeErrorTexts } from '../support/errors.js'

const fail = () => {
  throw new Error('Broken')
}
const reject = async () => fail()

describe('handle', () => {
  test('applies a plain change at once, and does not subscribe its caller', () => {
    const count = storeOf(1)
    const add = count.handle((value, step) => value + step)
    effect(() => void add(2))
    expect(count.current).toBe(3)
  })

  test('runs the handlers of one root in call order, each on the latest value', async () => {
    const state = storeOf({ log: '' })
    const slow = deferred()
    const first = state.at('log').handle(async (log) => log + (await slow.promise))
    const second = state.handle(({ log }) => ({ log: `${log}b` }))
    const third = state.at('log').handle(async (log) => `${log}c`)
    const calls = [first(), second(), third()]
    await settled()
    expect(state.current.log).toBe('')
    slow.resolve('a')
    expect(await Promise.all(calls)).toEqual([true, true, true])
    expect(state.current.log).toBe('abc')
  })

  test('that returns the value it was given keeps an edit made meanwhile', async () => {
    const person = storeOf({ name: '' })
    const saving = person.handle(async (value) => value)()
    person.at('name').set('Ada')
    await saving
    expect(person.current.name).toBe('Ada')
  })

  test.each([
    ['throws', fail],
    ['rejects', reject],
    ['returns an updater that throws', async () => fail],
  ])('that %s is reported, changes nothing, and works next time', async (_, broken) => {
    const count = storeOf(1)
    const run = count.handle((value, works) => (works ? value + 1 : broken()))
    const [failed, worked] = [run(false), run(true)]
    expect([await failed, await worked, count.current]).toEqual([false, true, 2])
    expect(takeErrorTexts()).toEqual(['Broken'])
  })

  test("sends errors to the store's own handler, if it has one", async () => {
    const onError = vi.fn()
    await storeOf({ a: 1 }, { onError }).at('a').handle(reject)()
    expect(onError).toHaveBeenCalledExactlyOnceWith(new Error('Broken'))
  })
})

test('handleAndEmit feeds other handlers, past a listener that throws, while the scope lasts', async () => {
  const person = storeOf('Ada')
  const people = storeOf([])
  const save = person.handleAndEmit(async (name, { emit }, mark) => {
    emit(name + mark)
    return ''
  })
  const scope = createScope()
  scope.run(() => {
    save.subscribe(fail)
    save.subscribe(people.handle((list, saved) => [...list, saved]))
  })
  await save('!')
  scope.dispose()
  await save('?')
  expect([people.current, person.current, takeErrorTexts()]).toEqual([['Ada!'], '', ['Broken']])
})

test("syncBy runs after each change, but not at first and not for the handler's own", async () => {
  const note = storeOf({ text: '', revision: 0 })
  const saved = []
  note.syncBy(
    note.handle(async ({ text }) => {
      saved.push(text)
      await settled()
      return (latest) => ({ ...latest, revision: latest.revision + 1 })
    }),
  )
  note.at('text').set('a')
  note.at('text').set('ab')
  await expect.poll(() => note.current).toEqual({ text: 'ab', revision: 2 })
  await settled()
  expect(saved).toEqual(['a', 'ab'])
})

describe('tracker', () => {
  test('is true from the first of overlapping jobs to the last', async () => {
    const busy = tracker()
    const seen = record(busy)
    const jobs = [deferred(), deferred()]
    const results = jobs.map(({ promise }) => busy.track(() => promise))
    jobs[0].resolve('a')
    expect([await results[0], busy.current]).toEqual(['a', true])
    jobs[1].resolve('b')
    await results[1]
    expect(seen).toEqual([false, true, false])
  })

  test('stops when a job fails, which is reported once, alone or in a handler', async () => {
    const busy = tracker()
    busy.track(fail)
    await settled()
    expect([busy.current, takeErrorTexts()]).toEqual([false, ['Broken']])
    const count = storeOf(1)
    expect(await count.handle(() => busy.track(reject))()).toBe(false)
    expect([busy.current, count.current, takeErrorTexts()]).toEqual([false, 1, ['Broken']])
  })
})
