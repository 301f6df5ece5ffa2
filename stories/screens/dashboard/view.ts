import { Download, Plus, TrendingDown, TrendingUp } from 'lucide'
import {
  avatarGroup,
  badge,
  button,
  card,
  type Child,
  dataList,
  dataTable,
  derived,
  formatCurrency,
  formatNumber,
  formatPercent,
  grid,
  h,
  link,
  paper,
  progress,
  progressRing,
  type Readable,
  render,
  segmentedControl,
  stack,
  type Store,
  storeOf,
  text,
  token,
} from 'tinct-ui'
import { linkTo } from '../brand.js'
import { pageHeader, shell } from '../shell.js'
import {
  type Period,
  periods,
  recentOrders,
  type Sales,
  salesOf,
  statusColors,
  warehouses,
} from './figures.js'
import { revenueChart } from './revenue-chart.js'

const wholeEuros = { maximumFractionDigits: 0 }
const tenths = { minimumFractionDigits: 1, maximumFractionDigits: 1 }

function figure(label: string, value: Child, change: () => number, better = 1): HTMLElement {
  // Two of them share a phone's width, however large the theme's fonts are.
  const fontSize = { sm: `min(${token('fontSizes.larger')}, 6vw)`, md: 'huge' } as const
  return paper(
    text({ size: 'small', variant: 'muted' }, label),
    text({ variant: 'strong', css: { fontSize, letterSpacing: 'smaller' } }, value),
    badge(
      {
        color: () => (change() * better > 0 ? 'success' : 'danger'),
        icon: () => (change() > 0 ? TrendingUp : TrendingDown),
        css: { display: 'flex', marginTop: 'tiny' },
      },
      h.bdi(formatPercent(change, { ...tenths, signDisplay: 'always' })),
    ),
  )
}

function keyFigures(sales: Readable<Sales>): HTMLElement {
  const revenue = formatCurrency(() => sales.current.revenue, 'EUR', wholeEuros)
  const orders = formatNumber(() => sales.current.orders)
  const average = formatCurrency(() => sales.current.revenue / sales.current.orders, 'EUR')
  const returned = formatPercent(() => sales.current.returned, tenths)
  return grid(
    { columns: { sm: 2, xl: 4 } },
    figure('Revenue', revenue, () => sales.current.changes[0]),
    figure('Orders', orders, () => sales.current.changes[1]),
    figure('Average order', average, () => sales.current.changes[2]),
    figure('Return rate', returned, () => sales.current.changes[3], -1),
  )
}

function revenueCard(period: Store<Period>, sales: Readable<Sales>): HTMLElement {
  const dates = (): Intl.DateTimeFormatOptions =>
    period.current === 'Year' ? { month: 'short' } : { month: 'short', day: 'numeric' }
  return card(
    {
      title: 'Revenue',
      description: 'All channels, before tax',
      actions: segmentedControl({
        items: periods,
        value: period,
        size: 'small',
        'aria-label': 'Period',
      }),
    },
    render(sales, (shown) => revenueChart(shown, dates())),
  )
}

function fulfilmentCard(): HTMLElement {
  const status = (name: keyof typeof statusColors): Child =>
    badge({ color: statusColors[name], dot: true }, name)
  return card(
    { title: 'Today’s orders', description: 'Last pickup at 17:30' },
    progressRing({
      label: 'Shipped today',
      value: 86,
      max: 116,
      showValue: true,
      size: 'large',
      css: { margin: 'auto' },
    }),
    dataList({
      variant: 'divided',
      size: 'small',
      items: [
        { label: status('Shipped'), value: formatNumber(86) },
        { label: status('Packed'), value: formatNumber(18) },
        { label: status('Open'), value: formatNumber(12) },
      ],
    }),
  )
}

function ordersCard(): HTMLElement {
  return card(
    {
      title: 'Recent orders',
      actions: link(
        { ...linkTo('orders'), variant: 'plain', css: { fontSize: 'small' } },
        'View all',
      ),
      flush: true,
    },
    dataTable({
      label: 'Recent orders',
      rows: recentOrders,
      rowId: (order) => order.id,
      columns: [
        { field: 'product', title: 'Product', minWidth: 172, rowHeader: true },
        {
          field: 'status',
          title: 'Status',
          minWidth: 169,
          cell: (order) =>
            badge(
              { color: () => statusColors[order.current.status], dot: true },
              order.at('status'),
            ),
        },
        { field: 'city', title: 'Ships to', minWidth: 150 },
        {
          field: 'total',
          title: 'Total',
          minWidth: 130,
          format: { style: 'currency', currency: 'EUR' },
        },
      ],
      css: {
        '--tinct-table-gap': 'var(--tinct-surface-padding)',
        borderInlineWidth: 0,
        borderBottomWidth: 0,
        borderRadius: 0,
      },
    }),
  )
}

function warehousesCard(): HTMLElement {
  return card(
    { title: 'Warehouses', description: 'Space and teams' },
    stack(
      { gap: 'normal', justify: 'space-around', css: { flex: 1 } },
      warehouses.map(({ name, used, teams }) =>
        stack(
          { gap: 'smaller' },
          progress({
            label: name,
            value: used,
            showValue: true,
            color: used > 90 ? 'warning' : 'primary',
          }),
          avatarGroup({
            'aria-label': `Teams in ${name}`,
            items: teams.map((team) => ({ name: team })),
            size: 'small',
            max: 3,
          }),
        ),
      ),
    ),
  )
}

/** The first page of a shop's back office. */
export function dashboardScreen(): HTMLElement {
  const period = storeOf<Period>('Month')
  const sales = derived(() => salesOf(period.current))
  return shell(
    'Overview',
    pageHeader(
      'Overview',
      () => `The last ${period.current.toLowerCase()}, against the one before`,
      button({ variant: 'outline', color: 'neutral', icon: Download }, 'Export'),
      button({ icon: Plus }, 'New order'),
    ),
    stack(
      keyFigures(sales),
      grid(
        { columns: { sm: 1, xl: 'minmax(0, 3fr) minmax(0, 1.25fr)' } },
        revenueCard(period, sales),
        fulfilmentCard(),
        ordersCard(),
        warehousesCard(),
      ),
    ),
  )
}
