import { setMessages, storeOf } from 'tinct-ui'
import { expect, test } from 'vitest'
import { record } from '../support/async.js'

const paths = (store) => store.allMessages.current.map(({ path }) => path)

test('paths start at the store, and a message outlasts validation and other edits', async () => {
  const order = storeOf({ note: '', address: { 'a.b': 'x', city: 'Rome' } })
  const address = order.at('address')
  setMessages(address, [
    { path: '.a\\.b', text: 'No' },
    { text: 'Far', severity: 'warning' },
  ])
  order.at('note').set('Ring twice')
  expect(await order.validate()).toBe(false)
  expect(paths(order)).toEqual(['.address.a\\.b', '.address'])
  address.at('city').set('Oslo')
  expect(paths(order)).toEqual(['.address.a\\.b'])
  address.at('a.b').set('y')
  expect(paths(order)).toEqual([])
})

test('what was edited since the value was sent gets no message', () => {
  const person = storeOf({ name: 'Ada', city: 'Rome' })
  const sent = person.current
  person.at('name').set('Grace')
  setMessages(
    person,
    [
      { path: 'name', text: 'No' },
      { path: 'city', text: 'No' },
    ],
    sent,
  )
  expect(paths(person)).toEqual(['.city'])
})

test('a message follows its element, and goes with it', () => {
  const list = storeOf([{ name: 'a' }, { name: 'b', note: '' }, { name: 'c' }])
  setMessages(list, [{ path: '.1.name', text: 'No' }])
  const seen = record(list.allMessages)
  list.at(1).at('note').set('edited')
  list.update((all) => all.slice(1))
  list.update((all) => all.slice(1))
  expect(seen.map((messages) => messages[0]?.path)).toEqual(['.1.name', '.0.name', undefined])
})

test('a second call replaces them, and resetMessages clears them', () => {
  const pair = storeOf({ a: 1, b: 2 })
  setMessages(pair, [{ path: '.a', text: 'No' }])
  setMessages(pair, [{ path: '.b', text: 'No' }])
  expect(paths(pair)).toEqual(['.b'])
  pair.at('b').resetMessages()
  expect(paths(pair)).toEqual([])
})

test('names what is no list of messages', () => {
  expect(() => setMessages(storeOf(0), { email: 'Taken' })).toThrow(/needs a list/)
  expect(() => setMessages(storeOf(0), [{ message: 'Taken' }])).toThrow(/"message":"Taken"/)
})
