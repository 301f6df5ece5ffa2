import { Truck } from 'lucide'
import {
  button,
  type Child,
  dataTable,
  inject,
  type Readable,
  renderIf,
  storeOf,
  tableToolbar,
} from 'tinct-ui'
import type { PageOf } from 'tinct-ui/app'
import { EUROS, type Order, ORDER_STATES } from '../../shared/model.js'
import { say, t } from '../../shared/texts.js'
import { listTools, only, PAGE_SIZE } from '../parts/list-tools.js'
import { pageHeader, statusBadge } from '../parts/looks.js'
import { toastFailure, toastSuccess } from '../parts/notices.js'
import type { router } from '../routes.js'
import { session, shop } from '../services.js'

function shipButton(order: Readable<Order>): Child {
  const { can } = inject(session)
  const { orders, ship } = inject(shop)
  const id = () => `#${order.current.id}`
  const isSending = storeOf(false)

  function send(): void {
    const done = say('orderShipped', { id: id() })
    isSending.set(true)
    void ship(order.current)
      .then(() => toastSuccess(done), toastFailure)
      .finally(() => {
        isSending.set(false)
        orders.refresh()
      })
  }

  const look = { size: 'small', variant: 'outline', color: 'neutral', icon: Truck } as const
  return renderIf(
    () => can('order.ship', order.current),
    () =>
      button(
        { ...look, 'aria-label': t('shipOrder', { id }), loading: isSending, onClick: send },
        t('ship'),
      ),
  )
}

export default function orders({ query }: PageOf<typeof router, 'orders'>): Child {
  return [
    pageHeader(t('orders'), t('ordersText')),
    listTools(
      { label: 'searchOrders', value: query.at('search') },
      { label: 'status', all: 'allStates', items: ORDER_STATES, value: query.at('status') },
    ),
    dataTable({
      label: t('orders'),
      rows: inject(shop).orders,
      rowId: (order: Order) => order.id,
      search: query.at('search'),
      filters: () => ({ status: only(query.at('status').current) }),
      onFiltersChange: () => query.at('status').set(undefined),
      sorting: query.at('sort'),
      page: query.at('page'),
      pageSize: PAGE_SIZE,
      toolbar: tableToolbar({ search: false }),
      columns: [
        { field: 'id', title: t('order'), align: 'start', width: 120, format: (id) => `#${id}` },
        { field: 'placed', title: t('placed'), format: { dateStyle: 'medium' } },
        { field: 'destination', title: t('destination'), minWidth: 150 },
        {
          field: 'status',
          title: t('status'),
          cell: (row) => () => statusBadge(row.at('status').current),
        },
        { field: 'items', title: t('items'), align: 'end', width: 100 },
        { field: 'total', title: t('total'), align: 'end', format: EUROS },
        { id: 'actions', title: t('actions'), align: 'end', width: 150, cell: shipButton },
      ],
    }),
  ]
}
