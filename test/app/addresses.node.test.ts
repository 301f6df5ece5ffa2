import fc from 'fast-check'
import { param, routerOf } from 'tinct-ui/app'
import { describe, expect, test } from 'vitest'

const day = param.custom({
  parse: (text) => new Date(new Date(text).toISOString()),
  format: (date) => date.toISOString().slice(0, 10),
})

const routes = {
  rest: '/users/*path',
  user: '/users/:name',
  userById: { path: '/members/:id', params: { id: param.integer() } },
  userByName: '/members/:name',
  me: '/users/me',
  posts: { parent: 'user', path: 'posts', query: { page: param.integer(1) } },
  file: '/files/*path',
  tasks: { path: '/tasks/:filter?', params: { filter: param.oneOf(['all', 'done'], 'all') } },
  agenda: { path: '/größe/:day', params: { day } },
  search: {
    path: '/search',
    default: true,
    query: {
      text: param.text(''),
      price: param.number(),
      sold: param.boolean(false),
      sizes: param.list(param.integer()),
    },
  },
}
const router = routerOf(routes)
const found = (href) => [router.match(href).name, router.match(href).params]

describe('reading an address', () => {
  test.each([
    ['/users/me', 'me', {}],
    ['/users/ada/', 'user', { name: 'ada' }],
    ['/users/ada/posts', 'posts', { name: 'ada' }],
    ['/users/ada/likes/7', 'rest', { path: 'ada/likes/7' }],
    ['/members/7', 'userById', { id: 7 }],
    ['/members/7.5', 'userByName', { name: '7.5' }],
    ['/members/9007199254740993', 'userByName', { name: '9007199254740993' }],
    ['/files', 'file', { path: '' }],
    ['/tasks', 'tasks', { filter: 'all' }],
    ['/tasks/done', 'tasks', { filter: 'done' }],
    ['/größe/2024-03-01', 'agenda', { day: new Date('2024-03-01') }],
    ['/größe/soon', undefined, { path: '/gr%C3%B6%C3%9Fe/soon' }],
    ['/tasks/some', undefined, { path: '/tasks/some' }],
    ['/users/100%', undefined, { path: '/users/100%' }],
  ])('%s is the route %s', (href, name, params) => expect(found(href)).toEqual([name, params]))

  test('gives a query its kinds, and the fallback for what cannot be read', () => {
    const query = (text) => router.match(`/search?${text}`).query
    expect(query('text=a+b&price=1.5&sold=true&sizes=1&sizes=x&sizes=3')).toEqual({
      text: 'a b',
      price: 1.5,
      sold: true,
      sizes: [1, 3],
    })
    expect(query('price=0x10&sold=yes&other=1&text=100%')).toEqual({
      text: '100%',
      price: undefined,
      sold: false,
      sizes: [],
    })
  })

  test('leads from the root to the default route, and keeps the rest as it is written', () => {
    expect(router.match('/?ref&text=a%20b#a=1&b=%')).toMatchObject({
      name: 'search',
      href: '/search?ref&text=a%20b#a=1&b=%',
      fragment: 'a=1&b=%',
    })
  })

  test('never gives an href that names a host', () => {
    expect(router.match('/.//example.invalid/x').href).toBe('/example.invalid/x')
  })

  test('takes a base for whole segments only', () => {
    const based = routerOf(routes, { base: '/my app/' })
    expect(based.href('me')).toBe('/my%20app/users/me')
    expect(based.match('/my app').name).toBe('search')
    expect(based.match('/my apple/users/me').name).toBeUndefined()
  })
})

describe('building an address', () => {
  test('leaves out what equals its fallback', () => {
    expect(router.href('tasks', { params: { filter: 'all' } })).toBe('/tasks')
    expect(router.href('search', { query: { text: '', sold: false, sizes: [] } })).toBe('/search')
    expect(router.href('search', { query: { price: 0, sizes: [1, 2] }, fragment: 'a b' })).toBe(
      '/search?price=0&sizes=1&sizes=2#a%20b',
    )
  })

  test.each([{}, { base: '/app' }, { mode: 'hash' }])('any text comes back, with %o', (options) => {
    const { href, match } = routerOf(routes, options)
    const awkward = fc.constantFrom('.', '..', '/', '\\', '%', '%2e', '$', '?', '#', '+', ' ', '\n')
    const text = fc.oneof(fc.string({ unit: awkward, maxLength: 4 }), fc.string({ unit: 'binary' }))
    fc.assert(
      fc.property(text, (value) => {
        expect(match(href('posts', { params: { name: value } })).params.name).toBe(value)
        expect(match(href('file', { params: { path: value } })).params.path).toBe(value)
        const { query, fragment } = match(
          href('search', { query: { text: value }, fragment: value }),
        )
        expect([query.text, fragment]).toEqual([value, value])
      }),
      { numRuns: 500 },
    )
  })

  test.each([
    [['usr'], 'There is no route "usr"'],
    [['constructor'], 'There is no route "constructor"'],
    [['posts', {}], 'route "posts": it needs the parameter "name"'],
    [['userById', { params: { id: NaN } }], 'the value of "id" is not of its kind'],
    [['search', { query: { price: Infinity } }], 'the value of "price" is not of its kind'],
    [['user', { params: { name: '\ud800' } }], 'No address can be made for the route "user"'],
  ])('%j is refused', (args, message) => expect(() => router.href(...args)).toThrow(message))
})

test.each([
  [{ a: { parent: 'b', path: '' } }, {}, '"a" has the parent "b", which is no route'],
  [{ a: { parent: 'b', path: '' }, b: { parent: 'a', path: '' } }, {}, 'a → b → a'],
  [
    { a: '/:id', b: { parent: 'a', path: ':id' } },
    {},
    '"b" is faulty: it has the parameter "id" twice',
  ],
  [{ a: '/*rest/more' }, {}, 'nothing can follow the parameter "rest"'],
  [{ a: '/:a-b' }, {}, '":a-b" is neither plain text'],
  [{ a: '/find?text' }, {}, '"find?text" is neither plain text'],
  [{ a: {} }, {}, 'it has no path'],
  [{ a: { path: '/:id', params: { key: param.text() } } }, {}, 'no parameter "key"'],
  [{ a: { path: '/:id', default: true } }, {}, 'cannot need the parameter "id"'],
  [{ a: { path: 'a', default: true }, b: { path: 'b', default: true } }, {}, '"a" is the default'],
  [{}, { base: 'admin' }, 'not "admin"'],
  [{}, { base: '//example.invalid' }, 'is a path such as'],
  [{}, { mode: 'hash', base: '/admin' }, 'has no base'],
  [{}, { mode: 'memory' }, 'not "memory"'],
])('the definition %j %j is refused', (faulty, options, message) => {
  expect(() => routerOf(faulty, options)).toThrow(message)
})

test('a router says what it lacks', async () => {
  const small = routerOf({ home: '/' })
  await expect(small.navigate('home')).rejects.toThrow('its view is not mounted')
  expect(() => small.view({}, { notFound: {} })).toThrow('The route "home" has no page')
  expect(() => small.view({ home: {}, hom: {} }, { notFound: {} })).toThrow('no route "hom"')
  expect(() => small.view({ home: {} })).toThrow('needs a page for notFound')
})
