import { byId, isValid, storeOf, validation } from 'tinct-ui'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { highestSeverity } from '../../src/core/validation/message.js'
import { deferred, record, settled } from '../support/async.js'
import { takeErrorTexts } from '../support/errors.js'

const checkAddress = validation((address, report) => {
  if (!address.data.city) report.error(address.at('city'), 'Enter a city')
})
const checkPerson = validation((person, report) => {
  if (!person.data.name) report.error(person.at('name'), 'Enter a name')
  report.include(checkAddress, person.at('address'))
})
const blank = { name: '', address: { city: '' }, addressee: '' }
const texts = (messages) => messages.current.map(({ text }) => text)
const paths = (messages) => messages.map(({ path }) => path)

describe('without a store', () => {
  test('validators nest, and messages carry whole paths', async () => {
    expect(typeof document).toBe('undefined')
    expect(checkPerson.checkSync(blank)).toEqual([
      { path: '.name', severity: 'error', text: 'Enter a name' },
      { path: '.address.city', severity: 'error', text: 'Enter a city' },
    ])
    const checkAll = validation((people, report) =>
      people.elements().forEach((one) => report.include(checkPerson, one)),
    )
    expect(paths(await checkAll.check([{ ...blank, name: 'Ada' }]))).toEqual(['.0.address.city'])
  })

  test('rules, validators and schemas combine, and share the metadata', () => {
    const needsId = validation((row, report, { scenario }) => {
      if (scenario === 'update' && !row.data.id) report.error(row.at('id'), 'Needed')
    })
    const check = validation(needsId, z.object({ name: z.string().min(1) }))
    expect(paths(check.checkSync({ name: '' }, { scenario: 'insert' }))).toEqual(['.name'])
    expect(paths(check.checkSync({ name: '' }, { scenario: 'update' }))).toEqual(['.id', '.name'])
  })

  test.each([
    ['info', true],
    ['success', true],
    ['warning', true],
    ['error', false],
  ])('after %s, valid is %s', (severity, valid) => {
    const messages = validation((value, report) => {
      report.info(value, 'Note')
      report[severity](value, 'Finding')
    }).checkSync(0)
    expect([isValid(messages), highestSeverity(messages)]).toEqual([valid, severity])
  })

  test('a check that is async or throws never passes for valid', async () => {
    expect(() => validation(async () => {}).checkSync(0)).toThrow('use check()')
    await expect(validation(() => Promise.reject(new Error('Offline'))).check(0)).rejects.toThrow(
      'Offline',
    )
  })
})

test.each([
  ['zod', z.object({ items: z.array(z.object({ 'unit.price': z.number().min(1, 'Too low') })) })],
  [
    'valibot',
    v.object({
      items: v.array(v.object({ 'unit.price': v.pipe(v.number(), v.minValue(1, 'Too low')) })),
    }),
  ],
  [
    'async zod',
    z.object({
      items: z.array(z.object({ 'unit.price': z.number().refine(async (n) => n > 0, 'Too low') })),
    }),
  ],
])("%s's issues reach the stores of their paths", async (_, schema) => {
  const order = storeOf(
    {
      items: [
        { id: 'a', 'unit.price': 1 },
        { id: 'b', 'unit.price': 0 },
      ],
    },
    { validation: validation(schema) },
  )
  const price = (id) =>
    order
      .at('items')
      .map(byId(id, (item) => item.id))
      .at('unit.price')
  expect(await order.validate()).toBe(false)
  expect([texts(price('a').messages), texts(price('b').messages)]).toEqual([[], ['Too low']])
})

describe('in a store', () => {
  test('runs after changes and on validate, not at first', async () => {
    const person = storeOf(blank, { validation: checkPerson })
    expect(texts(person.allMessages)).toEqual([])
    expect(await person.validate()).toBe(false)
    person.resetMessages()
    expect(person.valid.current).toBe(true)
    person.at('name').set('Ada')
    expect(texts(person.allMessages)).toEqual(['Enter a city'])
  })

  test('gives messages, verdicts and resets by exact path or by subtree', async () => {
    const extra = (person, report) => report.warning(person.at('addressee'), 'Odd')
    const person = storeOf(blank, { validation: validation(checkPerson, extra) })
    const address = person.at('address')
    expect([await address.validate(), await person.at('addressee').validate()]).toEqual([
      false,
      true,
    ])
    expect([texts(address.messages), texts(address.allMessages)]).toEqual([[], ['Enter a city']])
    address.resetMessages()
    expect(texts(person.allMessages)).toEqual(['Enter a name', 'Odd'])
  })

  test('notifies only the paths whose messages changed', async () => {
    const person = storeOf(blank, { validation: checkPerson })
    await person.validate()
    const seen = record(person.at('address').at('city').messages)
    person.at('name').set('Ada')
    expect(seen).toHaveLength(1)
  })

  test('reads the metadata afresh for each run', async () => {
    let today = '2026-01-01'
    const check = validation(
      (date, report, metadata) => date.data < metadata.today && report.error(date, 'Past'),
    )
    const due = storeOf('2026-06-01', { validation: check, metadata: () => ({ today }) })
    expect(await due.validate()).toBe(true)
    today = '2026-07-01'
    expect(await due.validate()).toBe(false)
  })

  test('a check that throws is reported, fails validate, and keeps the change and other messages', async () => {
    const person = storeOf(blank, {
      validation: validation(() => {
        throw new Error('Bug')
      }, checkPerson),
    })
    person.at('name').set('Ada')
    expect([person.current.name, texts(person.allMessages)]).toEqual(['Ada', ['Enter a city']])
    expect(await person.at('name').validate()).toBe(false)
    expect(takeErrorTexts()).toEqual(['Bug', 'Bug'])
  })
})

describe('async checks', () => {
  function userName() {
    const asked = {}
    const check = validation(async (name, report) => {
      if (name.data.length < 2) report.warning(name, 'Short')
      asked[name.data] = { ...deferred(), signal: report.signal }
      if (await asked[name.data].promise) report.error(name, `${name.data} is taken`)
    })
    return { name: storeOf('', { validation: check }), asked }
  }

  test('show what is known at once, and let the latest win', async () => {
    const { name, asked } = userName()
    const validating = record(name.validating)
    name.set('a')
    expect(texts(name.messages)).toEqual(['Short'])
    name.set('ab')
    asked.ab.resolve(true)
    await settled()
    asked.a.resolve(true)
    await settled()
    expect([texts(name.messages), asked.a.signal.aborted]).toEqual([['ab is taken'], true])
    expect(validating).toEqual([false, true, false])
  })

  test('validate answers for the latest value, though an older check never ends', async () => {
    const { name, asked } = userName()
    const verdict = name.validate()
    name.set('ab')
    asked.ab.resolve(true)
    expect(await verdict).toBe(false)
  })

  test('a reset drops the run under way, whose abort is no error', async () => {
    const { name, asked } = userName()
    name.set('ab')
    name.resetMessages()
    asked.ab.reject(asked.ab.signal.reason)
    await settled()
    expect([texts(name.messages), name.validating.current]).toEqual([[], false])
  })
})
