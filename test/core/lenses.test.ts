import fc from 'fast-check'
import {
  batch,
  bind,
  bindBoth,
  byId,
  createScope,
  lensOf,
  listOf,
  narrow,
  orDefault,
  storeOf,
} from 'tinct-ui'
import { describe, expect, test } from 'vitest'
import { record } from '../support/async.js'

const newPerson = () =>
  storeOf({ name: 'Ada', age: 36, address: { city: 'London' } }, { id: 'person' })
const idOf = (row) => row.id
const seeded = { seed: 20261220, numRuns: 300 }

describe.each([
  [
    'a field',
    fc.record({ a: fc.jsonValue(), b: fc.jsonValue() }),
    fc.jsonValue(),
    (s) => s.at('a'),
  ],
  [
    'a nested field',
    fc.record({ a: fc.record({ b: fc.string() }) }),
    fc.string(),
    (s) => s.at('a').at('b'),
  ],
  ['an index', fc.array(fc.integer(), { minLength: 3 }), fc.integer(), (s) => s.at(2)],
  [
    "a map's key",
    fc.array(fc.tuple(fc.constantFrom('k', 'l', 'm'), fc.integer())).map((pairs) => new Map(pairs)),
    fc.option(fc.integer(), { nil: undefined }),
    (s) => s.at('k'),
  ],
  [
    "an element's id",
    fc.shuffledSubarray([1, 2, 3, 4], { minLength: 4 }).map((ids) => ids.map((id) => ({ id }))),
    fc.record({ id: fc.constant(3), text: fc.string() }),
    (s) => s.map(byId(3, idOf)),
  ],
  ['lensOf', fc.integer(), fc.integer().map(String), (s) => s.map(lensOf(String, Number))],
  [
    'orDefault',
    fc.option(fc.string({ minLength: 1 })),
    fc.string({ maxLength: 1 }),
    (s) => s.map(orDefault('')),
  ],
  [
    'orDefault for an optional field',
    fc.option(fc.string({ minLength: 1 }), { nil: undefined }),
    fc.string({ maxLength: 1 }),
    (s) => s.map(orDefault('', undefined)),
  ],
  ['narrow', fc.string(), fc.string(), (s) => s.map(narrow((value) => typeof value === 'string'))],
])('the lens laws hold for %s', (_, wholes, parts, focus) => {
  const after = (whole, ...writes) => {
    const store = storeOf(whole)
    for (const part of writes) focus(store).set(part)
    return store
  }

  test('you get what you set', () => {
    fc.assert(
      fc.property(wholes, parts, (whole, part) => {
        expect(focus(after(whole, part)).current).toEqual(part)
      }),
      seeded,
    )
  })

  test('setting what you got changes nothing', () => {
    fc.assert(
      fc.property(wholes, (whole) => {
        expect(after(whole, focus(storeOf(whole)).current).current).toBe(whole)
      }),
      seeded,
    )
  })

  test('only the last of two sets counts, and the old value is not touched', () => {
    fc.assert(
      fc.property(wholes, parts, parts, (whole, first, second) => {
        const copy = structuredClone(whole)
        expect(after(whole, first, second).current).toEqual(after(whole, second).current)
        expect(whole).toEqual(copy)
      }),
      seeded,
    )
  })
})

describe('a sub store', () => {
  test('has a path and an id, in which a dot of a key is escaped', () => {
    const city = newPerson().at('address').at('city')
    expect([city.path, city.id]).toEqual(['.address.city', 'person.address.city'])
    expect(storeOf({}).at('a.b').path).not.toBe(storeOf({}).at('a').at('b').path)
  })

  test('that did not change notifies no one', () => {
    const person = newPerson()
    const cities = record(person.at('address').at('city'))
    person.at('name').set('Grace')
    person.at('address').set({ city: 'London' })
    person.at('address').at('city').set('Paris')
    expect(cities).toEqual(['London', 'Paris'])
  })

  test('keeps every write of a batch', () => {
    const person = newPerson()
    const address = person.at('address')
    record(address)
    batch(() => {
      address.at('city').set('Paris')
      address.at('zip').set('75001')
    })
    expect(person.current.address).toEqual({ city: 'Paris', zip: '75001' })
  })

  test("treats a user's key as data", () => {
    const tags = storeOf({})
    expect(tags.at('constructor').current).toBeUndefined()
    tags.at('__proto__').at('admin').set(true)
    expect(JSON.stringify(tags.current)).toBe('{"__proto__":{"admin":true}}')
    expect([tags.current.admin, {}.admin]).toEqual([undefined, undefined])
  })

  test('keeps the class of an instance', () => {
    class Point {
      x = 1
    }
    const point = storeOf(new Point())
    point.at('x').set(2)
    expect(point.current).toBeInstanceOf(Point)
  })

  test('refuses an index that would leave a hole', () => {
    expect(() => storeOf([1]).at(5).set(2)).toThrow('no index 5 in a list of 1')
  })

  test('by id follows its element, and outlives it harmlessly', () => {
    const list = storeOf([{ id: 'a' }, { id: 'b' }], { id: 'list' })
    const b = list.map(byId('b', idOf))
    list.update((rows) => rows.toReversed())
    expect([b.current, b.id, b.path]).toEqual([{ id: 'b' }, 'list.b', '.0'])
    list.set([{ id: 'a' }])
    b.set({ id: 'b', late: true })
    expect([b.current, list.current]).toEqual([{ id: 'b' }, [{ id: 'a' }]])
    expect(() => list.map(byId('z', idOf)).current).toThrow('no element has the id z')
  })

  test('that narrows ignores a write after the member was replaced', () => {
    const shape = storeOf({ kind: 'circle', radius: 1 })
    const radius = shape.map(narrow(({ kind }) => kind === 'circle')).at('radius')
    const seen = record(radius)
    shape.set({ kind: 'dot' })
    radius.set(2)
    expect([shape.current, seen]).toEqual([{ kind: 'dot' }, [1]])
  })

  test('follows a value that its lens reads', () => {
    const unit = storeOf('kg')
    const label = storeOf(2).map(lensOf((amount) => `${amount} ${unit.current}`, parseFloat))
    expect(label.current).toBe('2 kg')
    unit.set('g')
    expect(label.current).toBe('2 g')
    const seen = record(label)
    unit.set('t')
    expect(seen).toEqual(['2 g', '2 t'])
  })
})

describe('a lens that cannot parse', () => {
  const ageText = (person, options) => person.at('age').map(lensOf(String, Number, options))

  test('leaves the value alone and yields a message at its path', async () => {
    const person = newPerson()
    ageText(person, { message: 'Enter a number' }).set('old')
    expect(person.current.age).toBe(36)
    expect(person.at('age').messages.current).toEqual([
      { path: '.age', severity: 'error', text: 'Enter a number' },
    ])
    expect(await person.validate()).toBe(false)
  })

  test('takes the text of what it throws, and knows an invalid date', () => {
    const date = storeOf(new Date(0))
    date.map(lensOf(String, (text) => new Date(text))).set('never')
    const count = storeOf(1n)
    count
      .map(
        lensOf(String, () => {
          throw new Error('Whole numbers only')
        }),
      )
      .set('1.5')
    expect([date, count].map((store) => store.messages.current[0].text)).toEqual([
      'Enter a valid value',
      'Whole numbers only',
    ])
  })

  test.each([
    ['the old text is back', (person) => ageText(person).set('36')],
    ['good text follows', (person) => ageText(person).set('37')],
    ['the value is replaced', (person) => person.at('age').set(1)],
    ['messages are reset', (person) => person.resetMessages()],
    ['its control goes', (_, scope) => scope.dispose()],
  ])('drops the message when %s, not when another field changes', (_, end) => {
    const person = newPerson()
    const scope = createScope()
    scope.run(() => ageText(person).set('old'))
    person.at('name').set('Grace')
    expect(person.valid.current).toBe(false)
    end(person, scope)
    expect(person.valid.current).toBe(true)
  })
})

describe('listOf', () => {
  test.each([
    ['add', ['d', 'e'], 'abcde'],
    ['insert', [0, 'x'], 'xabc'],
    ['insert', [3, 'x'], 'abcx'],
    ['remove', [1], 'ac'],
    ['remove', [(letter) => letter !== 'b'], 'b'],
    ['move', [0, 2], 'bca'],
    ['move', [2, 0], 'cab'],
    ['replace', [1, 'x'], 'axc'],
  ])('%s %j gives %s', (action, args, expected) => {
    const letters = storeOf(Object.freeze([...'abc']))
    listOf(letters)[action](...args)
    expect(letters.current.join('')).toBe(expected)
  })

  test.each([
    ['insert', 4],
    ['remove', -1],
    ['move', 3],
    ['replace', 0.5],
  ])('%s refuses index %d', (action, index) => {
    const letters = storeOf([...'abc'], { id: 'letters' })
    expect(() => listOf(letters)[action](index, 0)).toThrow(`no index ${index} in "letters"`)
    expect(letters.current).toHaveLength(3)
  })
})

describe('binding', () => {
  test('one way goes only that way, until it is stopped', () => {
    const [source, target] = [storeOf(1), storeOf(0)]
    const seen = record(target)
    const stop = bind(source, target)
    target.set(5)
    expect(source.current).toBe(1)
    source.set(2)
    stop()
    source.set(3)
    expect(seen).toEqual([0, 1, 5, 2])
  })

  test('both ways settles, even through a lens that makes new objects', () => {
    const list = storeOf(['a'])
    const text = storeOf('')
    const stop = bindBoth(
      list,
      text.map(
        lensOf(
          (all) => all.split(','),
          (parts) => parts.join(),
        ),
      ),
    )
    expect(text.current).toBe('a')
    text.set('a,b')
    expect(list.current).toEqual(['a', 'b'])
    const mine = ['c']
    list.set(mine)
    expect(text.current).toBe('c')
    expect(list.current).toBe(mine)
    stop()
    text.set('z')
    expect(list.current).toBe(mine)
  })
})
