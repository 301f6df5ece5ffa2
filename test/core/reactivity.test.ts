import {
  batch,
  contextKey,
  createScope,
  currentScope,
  derived,
  effect,
  inject,
  onCleanup,
  provide,
  setErrorHandler,
  storeOf,
  untracked,
} from 'tinct-ui'
import { describe, expect, test, vi } from 'vitest'
import { record } from '../support/async.js'
import { takeErrorTexts } from '../support/errors.js'

describe('a store', () => {
  test("keeps Svelte's contract: now, on each change, and not after stopping", () => {
    const count = storeOf(1)
    const seen = []
    const stop = count.subscribe((value) => seen.push(value))
    count.set(2)
    count.set(2)
    count.update((value) => value + 1)
    stop()
    count.set(9)
    expect(seen).toEqual([1, 2, 3])
  })

  test('has a unique id unless given one', () => {
    expect(storeOf(0).id).not.toBe(storeOf(0).id)
    expect(storeOf(0, { id: 'count' }).id).toBe('count')
  })

  test('counts NaN as unchanged, and can hold a function', () => {
    const store = storeOf(NaN)
    const seen = record(store)
    store.set(NaN)
    store.set(Math.max)
    expect(seen).toEqual([NaN, Math.max])
  })

  test('does not subscribe a listener to what the listener reads', () => {
    const [watched, other] = [storeOf(0), storeOf(0)]
    const listener = vi.fn(() => other.current)
    watched.subscribe(listener)
    other.set(1)
    expect(listener).toHaveBeenCalledOnce()
  })

  test('tells a listener of a change that the listener made', () => {
    const count = storeOf(0)
    const seen = []
    count.subscribe((value) => {
      seen.push(value)
      if (value > 10) count.set(10)
    })
    count.set(11)
    expect(seen).toEqual([0, 11, 10])
  })
})

describe('derived', () => {
  test('notifies once, with consistent values, when two paths lead to one source', () => {
    const source = storeOf(1)
    const double = derived(() => source.current * 2)
    const triple = derived(() => source.current * 3)
    const seen = record(derived(() => [double.current, triple.current]))
    source.set(2)
    expect(seen).toEqual([
      [2, 3],
      [4, 6],
    ])
  })

  test('computes on demand and once', () => {
    const source = storeOf(1)
    const compute = vi.fn(() => source.current)
    const value = derived(compute)
    source.set(2)
    expect(compute).not.toHaveBeenCalled()
    storeOf(0).set(value.current)
    expect([value.current, compute.mock.calls.length]).toEqual([2, 1])
  })

  test('keeps a result that equals says is the same', () => {
    const source = storeOf([1])
    const seen = record(
      derived(() => [...source.current], { equals: (a, b) => a.length === b.length }),
    )
    source.set([2])
    source.set([2, 3])
    expect(seen).toEqual([[1], [2, 3]])
  })

  test('throws at its reader while it fails, and recovers', () => {
    const text = storeOf('{')
    const parsed = derived(() => JSON.parse(text.current))
    expect(() => parsed.current).toThrow(SyntaxError)
    const seen = record(parsed)
    expect(takeErrorTexts()).toHaveLength(1)
    text.set('1')
    expect(seen).toEqual([1])
  })

  test('names a cycle', () => {
    const first = derived(() => second.current)
    const second = derived(() => first.current)
    expect(() => first.current).toThrow('depends on itself')
  })

  test('is still right after its scope has ended', () => {
    const source = storeOf(1)
    const scope = createScope()
    const double = scope.run(() => derived(() => source.current * 2))
    expect(double.current).toBe(2)
    scope.dispose()
    source.set(2)
    expect(double.current).toBe(4)
  })
})

describe('batch', () => {
  test('shows its writes to reads at once, and to effects at its end', () => {
    const count = storeOf(0)
    const double = derived(() => count.current * 2)
    const seen = record(double)
    batch(() => {
      count.set(1)
      batch(() => count.set(2))
      expect([double.current, seen]).toEqual([4, [0]])
    })
    expect(seen).toEqual([0, 4])
  })

  test('notifies no one of a change that was taken back', () => {
    const count = storeOf(0)
    const work = vi.fn(() => count.current)
    effect(work)
    batch(() => [1, 0].forEach((value) => count.set(value)))
    expect(work).toHaveBeenCalledOnce()
  })

  test('ends when its work throws', () => {
    const count = storeOf(0)
    const seen = record(count)
    expect(() =>
      batch(() => {
        count.set(1)
        throw new Error('Midway')
      }),
    ).toThrow('Midway')
    count.set(2)
    expect(seen).toEqual([0, 1, 2])
  })
})

describe('effect', () => {
  test('follows only what its latest run read', () => {
    const [useFirst, first, second, hidden] = [true, 'a', 'b', 0].map((value) => storeOf(value))
    const seen = []
    effect(() =>
      seen.push((useFirst.current ? first : second).current + untracked(() => hidden.current)),
    )
    useFirst.set(false)
    first.set('x')
    hidden.set(1)
    second.set('c')
    expect(seen).toEqual(['a0', 'b0', 'c1'])
  })

  test('that throws is reported, lets others run, and runs again', () => {
    const count = storeOf(0)
    const good = []
    effect(() => {
      if (count.current === 1) throw new Error('One')
      good.push(count.current)
    })
    const others = record(count)
    count.set(1)
    count.set(2)
    expect([takeErrorTexts(), good, others]).toEqual([['One'], [0, 2], [0, 1, 2]])
  })

  test('never runs on a state that its outer effect rules out', () => {
    const user = storeOf({ name: 'Ada' })
    const ping = storeOf(0)
    const seen = []
    effect(() => {
      if (user.current) effect(() => seen.push(user.current.name + ping.current))
    })
    batch(() => {
      ping.set(1)
      user.set(null)
    })
    expect(seen).toEqual(['Ada0'])
  })

  test('that never settles is halted, and works again later', () => {
    const count = storeOf(0)
    const next = derived(() => count.current + 1)
    const seen = []
    effect(() => (next.current > 0 ? count.set(next.current) : seen.push(next.current)))
    expect(takeErrorTexts()).toEqual([expect.stringContaining('keeps changing')])
    count.set(-5)
    expect(seen).toEqual([-4])
  })

  test('can stop itself', () => {
    const count = storeOf(0)
    const seen = []
    const stop = effect(() => {
      if (count.current === 1) stop()
      seen.push(count.current)
    })
    count.set(1)
    count.set(2)
    expect(seen).toEqual([0, 1])
  })
})

describe('a scope', () => {
  test('ends inner scopes first, then its clean-ups from the latest, though one throws', () => {
    const order = []
    const scope = createScope()
    scope.run(() => {
      onCleanup(() => order.push('first'))
      onCleanup(() => {
        throw new Error('Stuck')
      })
      createScope().run(() => onCleanup(() => order.push('inner')))
      onCleanup(() => order.push('last'))
    })
    scope.dispose()
    scope.dispose()
    expect([order, takeErrorTexts()]).toEqual([['inner', 'last', 'first'], ['Stuck']])
  })

  test('can be entered again after an await, and keeps nothing once it has ended', async () => {
    const count = storeOf(0)
    const scope = createScope().run(currentScope)
    await null
    const early = scope.run(() => record(count))
    scope.dispose()
    const late = scope.run(() => record(count))
    count.set(1)
    expect([early, late]).toEqual([[0], [0]])
  })

  test('passes provided values down, also to later runs, and not sideways', () => {
    const unit = contextKey('unit', () => 'none')
    const amount = storeOf(1)
    const label = provide(unit, 'kg', () => {
      provide(unit, 'g', () => expect(inject(unit)).toBe('g'))
      return derived(() => `${amount.current} ${inject(unit)}`)
    })
    const seen = record(label)
    amount.set(2)
    expect([seen, inject(unit)]).toEqual([['1 kg', '2 kg'], 'none'])
  })

  test('names a value that nothing provides', () => {
    expect(() => inject(contextKey('session'))).toThrow('Nothing provides "session"')
  })
})

test('the error handler can be replaced and put back', () => {
  const fail = () =>
    effect(() => {
      throw new Error('Broken')
    })
  const mine = vi.fn()
  const restore = setErrorHandler(mine)
  fail()
  restore()
  fail()
  expect([mine.mock.calls.length, takeErrorTexts()]).toEqual([1, ['Broken']])
})
