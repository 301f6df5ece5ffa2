// Compiled by types.node.test.ts. Each expected error fails the test if it goes away.
import { combobox, storeOf } from 'tinct-ui'
import {
  authentication,
  http,
  localStorageEntity,
  localStorageQuery,
  persistedStore,
  readJson,
  restCollection,
  restEntity,
  restQuery,
  searchIn,
  socket,
} from 'tinct-ui/data'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

const schema = z.object({ id: z.string(), name: z.string() })
type Person = z.infer<typeof schema>
declare const ada: Person

const auth = authentication<{ token: string }>({
  addAuthentication: (request, { token }) => request.headers.set('Authorization', token),
  authenticate: () => Promise.resolve(undefined),
})
const api = http('/api').acceptJson().use(auth)
expectTypeOf(await readJson(api.get(), schema)).toEqualTypeOf<Person>()
expectTypeOf(await readJson(api.get())).toBeUnknown()

const resource = { id: (person: Person) => person.id, schema }
const people = storeOf<Person[]>([])
const remote = restQuery(resource, api.at('people'), { initialId: '', store: people })
const local = localStorageQuery(resource, { prefix: 'people' })
expectTypeOf(await local.query()).toEqualTypeOf<Person[]>()
void people.handle(local.query)()
void people.handle(remote.query)()
void people.handle(remote.query)({ name: 'Ada' })
void people.handle(local.addOrUpdate)(ada)
void people.handle(remote.delete)(['1', '2'])
void storeOf<readonly Person[]>([]).handle(remote.addOrUpdate)(ada)
people.syncBy(people.handle(remote.updateMany))
local.onChange(people.handle(local.query))
// @ts-expect-error: the ids are texts
void people.handle(remote.delete)(1)
// @ts-expect-error: and so is the initial one
restQuery(resource, api, { initialId: 0 })

const named = localStorageQuery(resource, {
  prefix: 'people',
  query: (all, start: string) => all.filter(({ name }) => name.startsWith(start)),
})
void people.handle(named.query)('A')
// @ts-expect-error: the query is a text
void named.query(1)

const person = storeOf(ada)
const one = restEntity(resource, api, { initialId: '' })
person.syncBy(person.handle(one.addOrUpdate))
person.update(await one.addOrUpdate(ada))
person.set(await one.load('1'))
void person.handle(localStorageEntity(resource, { prefix: 'people' }).load)('1')
void person.handle(one.delete)()
restEntity({ id: (pet: { id?: number }) => pet.id }, api, { initialId: undefined })

combobox({ items: searchIn(restCollection(resource, api)), itemFormat: (found) => found.name })

const settings = persistedStore(
  { size: 1 },
  {
    key: 'settings',
    version: 2,
    migrations: { 2: (old: { big: boolean }) => ({ size: +old.big }) },
  },
)
expectTypeOf(settings.at('size').current).toBeNumber()

socket('/live').onMessage((message) => {
  if (message.type === 'text') expectTypeOf(message.data).toBeString()
})
