// Runs in the page: a small app whose pages and options each test can replace.
import {
  button,
  h,
  link,
  menu,
  menuItem,
  mount,
  onCleanup,
  openModal,
  setErrorHandler,
} from 'tinct-ui'
import { param, routerOf } from 'tinct-ui/app'

export const log = []
export const errors = []

const routes = {
  home: '/',
  about: '/about',
  long: '/long',
  orders: { path: '/orders', query: { search: param.text(''), page: param.integer(1) } },
  orderList: { parent: 'orders', path: '/all', default: true },
  order: { parent: 'orders', path: '/:id', params: { id: param.integer() } },
  note: '/notes/:title',
}

/** A view that logs when it is built and when it ends. */
function logged(name, view) {
  return (page) => {
    log.push(`build ${name}`)
    onCleanup(() => log.push(`end ${name}`))
    return view(page)
  }
}

function pagesOf(router) {
  const tall = () => h.div({ style: { height: '3000px' } })
  const edit = () => openModal({ title: 'Edit' }, () => 'Text')
  return {
    home: { title: 'Home', view: () => h.h1('Home') },
    about: {
      title: 'About',
      view: () => [h.h1('About'), button({ onClick: edit }, 'Edit'), tall()],
    },
    long: { view: () => [h.h1('Long'), tall(), h.p({ id: 'später' }, 'Later'), tall()] },
    orders: {
      title: 'Orders',
      view: logged('orders', ({ query, outlet }) => [
        h.input({
          'aria-label': 'Search',
          value: query.at('search'),
          onInput: (event) => query.at('search').set(event.currentTarget.value),
        }),
        link(router.linkTo('order', { params: { id: 2 } }), 'Second'),
        button({ onClick: edit }, 'Edit order'),
        outlet(),
      ]),
    },
    orderList: { view: logged('list', ({ query }) => h.h1('Page ', query.at('page'))) },
    order: {
      title: ({ params }) => `Order ${params.id}`,
      view: logged('order', ({ params }) => h.h1(() => `Order ${params.current.id}`)),
    },
    note: { view: ({ params }) => h.h1(() => `Note [${params.current.title}]`) },
  }
}

function navigation(router) {
  return h.nav(
    { style: { position: 'fixed', insetInlineEnd: 0 } },
    link(router.linkTo('home'), 'Home'),
    link(router.linkTo('orders'), 'Orders'),
    button(router.linkTo('about'), 'About'),
    h.a({ href: router.href('long') }, h.b('Long')),
    h.a({ href: router.href('long', { fragment: 'später' }) }, 'Later'),
    h.a({ href: '#später' }, 'Skip'),
    menu({ trigger: button('More') }, () =>
      menuItem(router.linkTo('order', { params: { id: 1 } }), 'First'),
    ),
  )
}

/** Mounts the app. Leaves `router`, `unmount`, `log` and `errors` on the window. */
export function start(changes, options, kit) {
  setErrorHandler((error) => errors.push(error.message))
  const router = routerOf(routes, options)
  const pages = pagesOf(router)
  const { view, extra, frame = h.main, ...changed } = changes({ ...kit, router, log }) ?? {}
  for (const [name, page] of Object.entries(changed)) Object.assign(pages[name], page)
  const notFound = {
    title: 'Not found',
    view: ({ params }) => h.h1(() => `No ${params.current.path}`),
  }
  const unmount = mount(document.body, () => [
    navigation(router),
    extra?.(),
    frame(router.view(pages, { notFound, ...view })),
  ])
  Object.assign(window, { router, unmount, log, errors })
}
