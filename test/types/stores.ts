// Compiled by types.node.test.ts. Each expected error fails the test if it goes away.
import {
  byId,
  derived,
  formControl,
  h,
  inputField,
  lensOf,
  listOf,
  narrow,
  orDefault,
  type Readable,
  renderEach,
  renderNotNull,
  type Store,
  storeOf,
  validation,
} from 'tinct-ui'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

interface Person {
  name: string
  age: number
  nickname: string | null
  title?: string
  pets: { id: number; name: string }[]
  scores: Map<string, number>
  contact: { kind: 'mail'; address: string } | { kind: 'none' }
}
declare const ada: Person

const checkPerson = validation<Person>((person, report) => {
  expectTypeOf(person.at('pets').elements()[0]!.at('name').data).toEqualTypeOf<string>()
  report.error(person.at('name'), 'Enter a name')
})
const person = storeOf(ada, { id: 'person', validation: checkPerson })

expectTypeOf(person.at('pets').at(0).at('name').current).toEqualTypeOf<string>()
expectTypeOf(person.at('pets').map(byId(1, (pet) => pet.id)).current).toEqualTypeOf<
  Person['pets'][0]
>()
expectTypeOf(person.at('scores').at('chess').current).toEqualTypeOf<number | undefined>()
expectTypeOf(person.at('age').map(lensOf(String, Number)).current).toEqualTypeOf<string>()
inputField({ value: person.at('nickname').map(orDefault('')) })
inputField({ value: person.at('title').map(orDefault('', undefined)) })
const mail = person.at('contact').map(narrow((contact) => contact.kind === 'mail'))
expectTypeOf(mail.at('address').current).toEqualTypeOf<string>()
listOf(person.at('pets')).add({ id: 2, name: 'Rex' })
formControl({ label: 'Age', store: person.at('age') }, h.input())

const rename = person.handle((value, name: string) => ({ ...value, name }))
const save = person.handleAndEmit<Person>(async (value, { emit }) => {
  emit(value)
  return (latest) => latest
})
save.subscribe(storeOf<Person[]>([]).handle((list, saved: Person) => [...list, saved]))
person.syncBy(save)

storeOf({ name: '' }, { validation: validation(z.object({ name: z.string() })) })
storeOf({ name: '' }, { validation: validation(v.object({ name: v.string() })) })
storeOf(ada, { validation: validation<Person>(checkPerson, z.object({ name: z.string() })) })
const dated = validation<string, { today: string }>(
  (date, report, { today }) => date.data < today && report.error(date, 'Past'),
)
storeOf('', { validation: dated, metadata: () => ({ today: '2026-01-01' }) })

renderEach(person.at('pets'), { key: (pet) => pet.id }, (pet) =>
  inputField({ value: pet.at('name') }),
)
renderNotNull(
  person.at('nickname'),
  (name) => void expectTypeOf(name).toEqualTypeOf<Store<string>>(),
)
renderNotNull(
  derived(() => ada.title),
  (title) => void expectTypeOf(title).toEqualTypeOf<Readable<string>>(),
)
h.input({
  onInput: (event) => event.currentTarget.value,
  onKeyDown: (event) => event.key,
  maxLength: 3,
})
h.svg({ viewBox: '0 0 1 1' }, h.path({ d: 'M0 0', 'stroke-width': 2 }))

// @ts-expect-error an unknown field
person.at('nmae')
// @ts-expect-error a value of another type
person.at('age').set('old')
// @ts-expect-error a handler's argument
void rename(1)
// @ts-expect-error a derived value is read-only
derived(() => 1).set(2)
// @ts-expect-error metadata is missing
dated.checkSync('')
// @ts-expect-error a schema for another type
storeOf({ name: 1 }, { validation: validation(z.object({ name: z.string() })) })
// @ts-expect-error a text field needs text
inputField({ value: person.at('age') })
// @ts-expect-error not an attribute of this element
h.div({ href: '/' })
// @ts-expect-error markup is no prop
h.div({ innerHTML: '' })
