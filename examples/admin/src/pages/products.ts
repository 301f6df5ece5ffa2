import { Plus } from 'lucide'
import { button, type Child, dataTable, inject, link, renderIf } from 'tinct-ui'
import type { PageOf } from 'tinct-ui/app'
import { CATEGORIES, EUROS, type Product } from '../../shared/model.js'
import { say, t } from '../../shared/texts.js'
import { listTools, only, PAGE_SIZE } from '../parts/list-tools.js'
import { pageHeader, statusBadge } from '../parts/looks.js'
import { router } from '../routes.js'
import { session, shop } from '../services.js'

/** The table's search, filter, order and page are the address's query. */
export default function products({ query }: PageOf<typeof router, 'productList'>): Child {
  const { can } = inject(session)
  const addButton = () => button({ href: router.href('newProduct'), icon: Plus }, t('newProduct'))

  return [
    pageHeader(
      t('products'),
      t('productsText'),
      renderIf(() => can('product.write'), addButton),
    ),
    listTools(
      { label: 'searchProducts', value: query.at('search') },
      { label: 'category', all: 'allCategories', items: CATEGORIES, value: query.at('category') },
    ),
    dataTable({
      label: t('products'),
      rows: inject(shop).products,
      rowId: (product: Product) => product.id,
      search: query.at('search'),
      filters: () => ({ category: only(query.at('category').current) }),
      onFiltersChange: () => query.at('category').set(undefined),
      sorting: query.at('sort'),
      page: query.at('page'),
      pageSize: PAGE_SIZE,
      columns: [
        {
          field: 'name',
          title: t('name'),
          minWidth: 172,
          cell: (row) =>
            link(
              {
                href: () => router.href('product', { params: { id: row.current.id } }),
                variant: 'plain',
              },
              row.at('name'),
            ),
        },
        { field: 'sku', title: t('sku'), minWidth: 140 },
        {
          field: 'category',
          title: t('category'),
          format: (category) => (category ? say(category) : ''),
        },
        {
          field: 'status',
          title: t('status'),
          cell: (row) => () => statusBadge(row.at('status').current),
        },
        { field: 'stock', title: t('stock'), align: 'end' },
        { field: 'price', title: t('price'), align: 'end', format: EUROS },
      ],
    }),
  ]
}
