// The same for data, routing and the behaviours. See kit.ts.
import { storeOf } from 'tinct-ui'
import * as app from 'tinct-ui/app'
import * as data from 'tinct-ui/data'
import * as headless from 'tinct-ui/headless'
import type { Person } from './kit.js'

const resource = { id: (person: Person) => person.id }
export const api = data.http('/api').acceptJson()
export const { get } = api
export const auth = data.authentication<string>({ authenticate: async () => 'token' })
export const remote = data.restQuery(resource, api, { initialId: '' })
export const local = data.localStorageQuery(resource, { prefix: 'people' })
export const one = data.localStorageEntity(resource, { prefix: 'people' })
export const people = data.restCollection(resource, api)
export const search = data.searchIn(people)
export const news = data.socket('/news')

export const routes = {
  home: '/',
  person: {
    path: '/people/:id',
    params: { id: app.param.integer() },
    query: { tab: app.param.text() },
  },
} as const
export const router = app.routerOf(routes)
export const route = router.current
export const home = router.linkTo('home')
export const personPage = (page: app.PageOf<typeof router, 'person'>) => page.params
export const target = (navigation: app.Navigation) => navigation.to
export const clock = app.defineService('clock', { start: () => Date.now })
export const policy = app.definePolicy({
  roles: { admin: {} },
  rolesOf: (user: Person) => [user.name],
  permissions: { edit: { admin: true } },
})
export const can = policy.for(storeOf<Person | undefined>(undefined))

const items: Person[] = []
export const box = headless.combobox({ items, itemFormat: (person) => person.name })
export const list = headless.listbox({ items, multiple: true })
export const toggle = { ...headless.checkbox({}) }
export const radios = headless.radioGroup({ items })
export const table = headless.tableState({
  rows: items,
  rowId: resource.id,
  columns: [{ field: 'name' }],
})
export const columns = table.columns.all.current
