import { h, storeOf } from 'tinct-ui'
import { afterAll, describe, expect, test } from 'vitest'
import { exportedFunctions, faultOf } from './entry-points.js'
import { ANY, leastCalls, taken } from './least-calls.js'

const isOptions = (value) => value?.constructor === Object && !taken.includes(value)

/** What people give in place of a value: nothing, and the things that it is mistaken for. */
function mistakesFor(value) {
  if (value === ANY) return []
  if (typeof value === 'function') return [undefined, h.div(), 'name']
  if (value instanceof Node) return [undefined, null, '#app', () => value]
  if (Array.isArray(value)) return [undefined, 'a, b', { a: 1 }, Promise.resolve([])]
  if (value.subscribe && 'current' in value) return [undefined, value.current, () => value.current]
  if (typeof value === 'object') return [undefined, 'name', [], storeOf({})]
  return [undefined, { text: value }]
}

/** Each call that has one argument, or one field of an argument, wrong. */
function wrongCalls(args) {
  return args.flatMap((argument, index) => [
    ...mistakesFor(argument).map((wrong) => ({ at: index, wrong, args: args.with(index, wrong) })),
    ...Object.entries(isOptions(argument) ? argument : {}).flatMap(([field, value]) =>
      mistakesFor(value).map((wrong) => ({
        at: field,
        wrong,
        args: args.with(index, { ...argument, [field]: wrong }),
      })),
    ),
  ])
}

const { lang, dir } = document.documentElement
afterAll(() => Object.assign(document.documentElement, { lang, dir }))

describe.each(exportedFunctions)('%s.%s', (entry, name, call) => {
  const least = leastCalls[entry]?.[name]
  const refusal = new RegExp(`^${name}\\S* needs `)

  if (!least) {
    test('works with no arguments, or says where it belongs', async () => {
      expect(await faultOf(call)).toMatch(/^$|^A menu item has to be made inside/)
    })
    return
  }

  test('says what it needs, for each argument that is missing or of the wrong kind', async () => {
    expect(await faultOf(call)).toMatch(refusal)
    const unexplained = []
    for (const { at, wrong, args } of wrongCalls(least)) {
      const fault = await faultOf(() => call(...args))
      const isExplained = refusal.test(fault) && (typeof at === 'number' || fault.includes(at))
      if (!isExplained) unexplained.push(`${at} as ${typeof wrong}: ${fault || 'no error'}`)
    }
    expect(unexplained).toEqual([])
  })
})

test('the table of calls names only functions that exist', () => {
  const named = Object.entries(leastCalls).flatMap(([entry, calls]) =>
    Object.keys(calls).map((name) => `${entry}.${name}`),
  )
  const exported = exportedFunctions.map(([entry, name]) => `${entry}.${name}`)
  expect(named.filter((name) => !exported.includes(name))).toEqual([])
})
