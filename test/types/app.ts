import { button, h, inject, inputField, link, menuItem, provide, storeOf } from 'tinct-ui'
import {
  defineService,
  definePolicy,
  type PageOf,
  param,
  replaceService,
  routerOf,
  startServices,
} from 'tinct-ui/app'
import { expectTypeOf } from 'vitest'

const router = routerOf({
  home: '/',
  tasks: { path: '/tasks/:filter?', params: { filter: param.oneOf(['all', 'done'], 'all') } },
  shop: { path: '/shops/:shop', query: { search: param.text(''), tags: param.list(param.text()) } },
  order: {
    parent: 'shop',
    path: '/orders/:id',
    params: { id: param.integer() },
    query: { page: param.integer(1), tab: param.oneOf(['items', 'notes']) },
  },
  file: '/files/*path',
})

router.href('home')
router.href('tasks')
router.href('tasks', { params: { filter: 'done' }, fragment: 'top' })
router.href('file', { params: { path: 'a/b' } })
void router.navigate('order', { params: { shop: 'a', id: 1 }, query: { page: 2 }, replace: true })
link(
  router.linkTo('shop', () => ({ params: { shop: 'a' } })),
  'Shop',
)
button({ ...router.linkTo('home'), variant: 'ghost' }, 'Home')
menuItem(router.linkTo('home'), 'Home')
h.a(router.linkTo('home'))

// @ts-expect-error There is no such route.
router.href('hom')
// @ts-expect-error It has parameters.
router.href('shop')
// @ts-expect-error The parent's parameter is missing.
router.href('order', { params: { id: 1 } })
// @ts-expect-error The id is a number.
router.href('order', { params: { shop: 'a', id: '1' } })
// @ts-expect-error It has no parameters.
router.href('home', { params: { id: 1 } })
// @ts-expect-error It has no query.
router.href('home', { query: { page: 1 } })
// @ts-expect-error That is not one of the choices.
router.href('order', { params: { shop: 'a', id: 1 }, query: { tab: 'bills' } })
// @ts-expect-error The parent is no route.
routerOf({ home: '/', order: { parent: 'orders', path: '/:id' } })
// @ts-expect-error The fallback is not one of the choices.
param.oneOf(['a', 'b'], 'c')

const route = router.current
if (route?.name === 'order') {
  expectTypeOf(route.params).toEqualTypeOf<{ readonly shop: string; readonly id: number }>()
  expectTypeOf(route.query).toEqualTypeOf<{
    readonly search: string
    readonly tags: readonly string[]
    readonly page: number
    readonly tab: 'items' | 'notes' | undefined
  }>()
}
if (route?.name === 'tasks') expectTypeOf(route.params.filter).toEqualTypeOf<'all' | 'done'>()

const orderView = ({ params }: PageOf<typeof router, 'order'>) => params.current.id.toFixed()
const pages = { home: {}, tasks: {}, shop: {}, order: {}, file: {} }
const notFound = () => 'Not found'

router.view(
  {
    ...pages,
    shop: ({ query, outlet }) => [inputField({ value: query.at('search') }), outlet()],
    order: {
      lazy: async () => ({ default: orderView }),
      title: ({ params }) => params.id.toFixed(),
      beforeEnter: async ({ params, from }) => params.id > 0 && from?.name !== 'file',
      enter: () => ({ redirect: router.href('home') }),
    },
  },
  { notFound: ({ params }) => params.current.path },
)
// @ts-expect-error Every route needs a page.
router.view({ home: {} }, { notFound })
// @ts-expect-error The view is that of another route.
router.view({ ...pages, file: orderView }, { notFound })

const config = defineService('config', { start: async () => ({ url: '/api' }) })
const api = defineService('api', {
  needs: { config },
  start: ({ config }) => ({ get: (path: string) => config.url + path }),
  stop: (service) => service.get('/bye'),
})
expectTypeOf(inject(api).get('/')).toEqualTypeOf<string>()
expectTypeOf((await startServices([api, config])).get(config)).toEqualTypeOf<{ url: string }>()
replaceService(api, { start: () => ({ get: () => 'fake' }) })
// @ts-expect-error A replacement has the service's type.
replaceService(api, { start: () => ({ get: () => 1 }) })
// @ts-expect-error So has a fake.
provide(config, {}, () => {})

interface User {
  id: number
  roles: string[]
}
const policy = definePolicy({
  roles: { viewer: {}, editor: { inherits: ['viewer'] } },
  rolesOf: (user: User) => user.roles,
  permissions: {
    read: { viewer: true },
    publish: { editor: (user: User) => user.id > 0 },
    edit: {
      viewer: (user: User, post: { author: number }) => post.author === user.id,
      editor: true,
    },
  },
})
const can = policy.for(storeOf<User | undefined>(undefined))
expectTypeOf(can('read')).toEqualTypeOf<boolean>()
can('publish')
can('edit', { author: 1 })
// @ts-expect-error There is no such permission.
can('delete')
// @ts-expect-error Its rule needs the object.
can('edit')
// @ts-expect-error That is another kind of object.
can('edit', { owner: 1 })

const rolesOf = (user: User) => user.roles
// @ts-expect-error It inherits from no role.
definePolicy({ roles: { a: { inherits: ['b'] } }, rolesOf, permissions: {} })
// @ts-expect-error It is granted to no role.
definePolicy({ roles: { a: {} }, rolesOf, permissions: { read: { a: true, b: true } } })
