import { ReceiptText, Truck, Wallet } from 'lucide'
import {
  badge,
  box,
  type Child,
  flex,
  formatCurrency,
  formatNumber,
  grid,
  type IconNode,
  inject,
  link,
  paper,
  stack,
  text,
} from 'tinct-ui'
import type { Product, Summary } from '../../shared/model.js'
import { t } from '../../shared/texts.js'
import { loaded } from '../parts/loaded.js'
import { hairline, iconTile, pageHeader, section } from '../parts/looks.js'
import { revenueChart } from '../parts/revenue-chart.js'
import { router } from '../routes.js'
import { shop } from '../services.js'

function figure(label: Child, value: Child, picture: IconNode): HTMLElement {
  return paper(
    { as: 'li', css: { display: 'grid', gap: 'smaller' } },
    flex(
      { justify: 'space-between', align: 'center', gap: 'tiny' },
      text({ size: 'small', variant: 'muted' }, label),
      iconTile(picture),
    ),
    text(
      {
        variant: 'strong',
        css: {
          fontSize: { sm: 'larger', md: 'huge' },
          lineHeight: 'smaller',
          letterSpacing: 'smaller',
        },
      },
      value,
    ),
  )
}

function lowStockRow({ id, name, sku, stock }: Product): HTMLElement {
  return flex(
    {
      as: 'li',
      justify: 'space-between',
      align: 'center',
      gap: 'small',
      css: { ...hairline, paddingBlock: 'smaller', '& + &': { borderTopStyle: 'solid' } },
    },
    stack(
      { gap: 'none', align: 'flex-start', css: { fontSize: 'small' } },
      link(
        { href: router.href('product', { params: { id } }), variant: 'plain', color: 'neutral' },
        name,
      ),
      text({ size: 'tiny', variant: 'muted' }, sku),
    ),
    badge({ color: stock ? 'warning' : 'danger' }, t('stockLeft', { count: stock })),
  )
}

function dashboard(summary: Summary): Child {
  const { revenue, orders, toShip, weeks, lowStock } = summary
  const wide = { gridColumn: { sm: 'span 2', lg: 'auto' } } as const
  return [
    pageHeader(t('overview'), t('overviewText')),
    grid(
      { as: 'ul', columns: { sm: 2, lg: 3 }, css: { '& > :first-child': wide } },
      figure(t('revenue'), formatCurrency(revenue, 'EUR', { maximumFractionDigits: 0 }), Wallet),
      figure(t('orders'), formatNumber(orders), ReceiptText),
      figure(t('toShip'), formatNumber(toShip), Truck),
    ),
    grid(
      {
        columns: { sm: 1, lg: 3 },
        css: {
          marginTop: { md: '-smaller' },
          '& > :first-child': { gridColumn: { lg: 'span 2' } },
        },
      },
      section(t('weeklyRevenue'), revenueChart(weeks)),
      section(
        t('lowStock'),
        lowStock.length > 0
          ? box({ as: 'ul', css: { marginBlock: '-smaller' } }, lowStock.map(lowStockRow))
          : text({ variant: 'muted' }, t('wellStocked')),
      ),
    ),
  ]
}

export const overview = (): Child => loaded(inject(shop).summary, dashboard)
