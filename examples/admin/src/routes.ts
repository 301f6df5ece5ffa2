import type { SortKey } from 'tinct-ui/data'
import { param, routerOf } from 'tinct-ui/app'
import { CATEGORIES, ORDER_STATES } from '../shared/model.js'

/** A table's order, written as `price,-name`. */
function sortingParam(...fallback: SortKey[]) {
  const parseKey = (text: string): SortKey =>
    text.startsWith('-')
      ? { column: text.slice(1), direction: 'desc' }
      : { column: text, direction: 'asc' }
  return param.custom<readonly SortKey[], readonly SortKey[]>(
    {
      parse: (text) => text.split(',').filter(Boolean).map(parseKey),
      format: (keys) =>
        keys.map(({ column, direction }) => (direction === 'desc' ? '-' : '') + column).join(),
    },
    fallback,
  )
}

const paged = { search: param.text(''), page: param.integer(1) }

export const router = routerOf({
  welcome: { path: '/welcome', query: { next: param.text() } },
  office: '',
  overview: { parent: 'office', path: '' },
  products: { parent: 'office', path: '/products' },
  productList: {
    parent: 'products',
    path: '',
    query: { ...paged, category: param.oneOf(CATEGORIES), sort: sortingParam() },
  },
  newProduct: { parent: 'products', path: '/new' },
  product: { parent: 'products', path: '/:id', params: { id: param.integer() } },
  orders: {
    parent: 'office',
    path: '/orders',
    query: {
      ...paged,
      status: param.oneOf(ORDER_STATES),
      sort: sortingParam({ column: 'id', direction: 'desc' }),
    },
  },
})
