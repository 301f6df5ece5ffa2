import { LOW_STOCK, type Order, type Summary } from '../shared/model.js'
import { type Data, DAYS_OF_ORDERS, daysAgo } from './sample-data.js'

const revenueOf = (orders: Order[]): number => orders.reduce((sum, { total }) => sum + total, 0)

export function summaryOf({ products, orders }: Data): Summary {
  const since = daysAgo(DAYS_OF_ORDERS - 1)
  const sold = orders.filter(({ status, placed }) => status !== 'cancelled' && placed >= since)
  const active = products.filter(({ status }) => status === 'active')

  const weeks = Array.from({ length: DAYS_OF_ORDERS / 7 }, (_, week) => {
    const age = DAYS_OF_ORDERS - 1 - week * 7
    const [start, end] = [daysAgo(age), daysAgo(age - 7)]
    return {
      start,
      revenue: revenueOf(sold.filter(({ placed }) => placed >= start && placed < end)),
    }
  })
  return {
    revenue: revenueOf(sold),
    orders: sold.length,
    toShip: orders.filter(({ status }) => status === 'paid').length,
    weeks,
    lowStock: active
      .filter(({ stock }) => Number(stock) < LOW_STOCK)
      .sort((a, b) => Number(a.stock) - Number(b.stock))
      .slice(0, 6),
  }
}
