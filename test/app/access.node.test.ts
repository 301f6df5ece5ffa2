import { derived, storeOf } from 'tinct-ui'
import { definePolicy } from 'tinct-ui/app'
import { expect, test } from 'vitest'
import { record } from '../support/async.js'
import { takeErrorTexts } from '../support/errors.js'

const rolesOf = (user) => user.roles
const policy = definePolicy({
  roles: {
    reader: {},
    author: { inherits: ['reader'] },
    owner: { inherits: ['author'] },
    auditor: {},
  },
  rolesOf,
  permissions: {
    read: { reader: true },
    edit: { author: (user, post) => post.author === user.id, owner: true },
    audit: { auditor: true },
    late: { reader: async () => false },
  },
})
const as = (...roles) => policy.for({ id: 1, roles })

test('a role has the permissions of those that it inherits, and a user those of all roles', () => {
  const held = (can) => ['read', 'audit'].filter((permission) => can(permission))
  expect(held(as('owner'))).toEqual(['read'])
  expect(held(as('auditor'))).toEqual(['audit'])
  expect(held(as('reader', 'auditor'))).toEqual(['read', 'audit'])
  expect(held(as('guest', 'constructor'))).toEqual([])
  expect(held(policy.for(undefined))).toEqual([])
})

test('a rule decides for each object, unless a role has the permission outright', () => {
  const edits = (can) => [can('edit', { author: 1 }), can('edit', { author: 2 })]
  expect(edits(as('reader'))).toEqual([false, false])
  expect(edits(as('author'))).toEqual([true, false])
  expect(edits(as('owner'))).toEqual([true, true])
})

test('can follows the user and the object', () => {
  const user = storeOf(undefined)
  const post = storeOf({ author: 2 })
  const can = policy.for(user)
  const seen = record(derived(() => can('edit', post.current)))
  user.set({ id: 1, roles: ['author'] })
  post.set({ author: 1 })
  user.set(undefined)
  expect(seen).toEqual([false, true, false])
})

test('a check that throws or gives a promise refuses', () => {
  expect(as('reader')('late')).toBe(false)
  expect(as('author')('edit', undefined)).toBe(false)
  expect(policy.for({})('read')).toBe(false)
  expect(takeErrorTexts()).toEqual([
    'Checking "edit" threw, so it is refused.',
    'Checking "read" threw, so it is refused.',
  ])
})

test('faults of a policy are named', () => {
  const define =
    (roles, permissions = {}) =>
    () =>
      definePolicy({ roles, rolesOf, permissions })
  expect(define({ a: { inherits: ['b'] }, b: { inherits: ['a'] } })).toThrow('a → b → a')
  expect(define({ a: { inherits: ['b'] } })).toThrow('"a" inherits from "b", which is no role')
  expect(define({ a: {} }, { read: { b: true } })).toThrow('"read" is granted to "b"')
  expect(() => as('owner')('toString')).toThrow('There is no permission "toString"')
})
