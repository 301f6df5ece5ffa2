import { type Child, globalStyles, inject, mount } from 'tinct-ui'
import { withServices } from 'tinct-ui/app'
import { say, t } from '../shared/texts.js'
import { overview } from './pages/overview.js'
import { welcome } from './pages/welcome.js'
import { failed, loading, notFound, refused, standalone } from './parts/notices.js'
import { office } from './parts/office.js'
import { router } from './routes.js'
import { session, shop } from './services.js'

function app(): Child {
  const { user, can } = inject(session)
  // A session that has run out may be renewed under another account.
  user.subscribe(() => void router.recheck())

  const editor = () => import('./pages/product.js')
  return router.view(
    {
      welcome: { title: t('signIn'), view: welcome },
      office: {
        beforeEnter: ({ to }) =>
          can('read') || { redirect: router.href('welcome', { query: { next: to.href } }) },
        view: office,
      },
      overview: { title: t('overview'), view: overview },
      products: { title: t('products') },
      productList: { lazy: () => import('./pages/products.js') },
      newProduct: {
        title: t('newProduct'),
        beforeEnter: () => can('product.write'),
        lazy: async () => (await editor()).newProduct,
      },
      product: {
        title: ({ params }) => say('productNumber', params),
        lazy: async () => (await editor()).product,
      },
      orders: { title: t('orders'), lazy: () => import('./pages/orders.js') },
    },
    {
      notFound: { title: t('notFound'), view: () => standalone(notFound()) },
      refused,
      failed,
      formatTitle: (title) => `${title} · Moonbase Supply`,
    },
  )
}

// The padding keeps a field that gets the focus clear of the form's bar.
globalStyles({ html: { scrollPaddingBottom: '6rem' }, body: { margin: 0 } })

mount(document.body, () =>
  withServices([shop], app, {
    pending: loading,
    failed: (error, retry) => standalone(failed(error, retry)),
  }),
)
