export const periods = ['Week', 'Month', 'Year'] as const

export type Period = (typeof periods)[number]

/** Made-up sales of one period. */
export interface Sales {
  /** The revenue of each day or month, by its ISO date. */
  series: { date: string; revenue: number }[]
  revenue: number
  orders: number
  returned: number
  /** How revenue, orders, the average order and returns have changed since the period before. */
  changes: [number, number, number, number]
}

function isoDay(year: number, month: number, day: number): string {
  return new Date(Date.UTC(year, month, day)).toISOString().slice(0, 10)
}

const salesShapes = {
  Week: { length: 7, level: 3900, changes: [0.041, 0.056, -0.014, -0.08] },
  Month: { length: 30, level: 3100, changes: [0.124, 0.082, 0.039, 0.06] },
  Year: { length: 12, level: 74_000, changes: [0.318, 0.264, 0.043, -0.12] },
} satisfies Record<Period, { length: number; level: number; changes: Sales['changes'] }>

export function salesOf(period: Period): Sales {
  const { length, level, changes } = salesShapes[period]
  const series = Array.from({ length }, (_, index) => {
    const back = length - 1 - index
    const swing = 0.16 * Math.sin(index * 0.9) + 0.07 * Math.sin(index * 2.3)
    return {
      date: period === 'Year' ? isoDay(2025, 5 - back, 1) : isoDay(2025, 5, 24 - back),
      revenue: Math.round(level * (1 + (0.55 * index) / length + swing)),
    }
  })
  const revenue = series.reduce((sum, point) => sum + point.revenue, 0)
  const orders = Math.round(revenue / (84 + length / 7))
  return { series, revenue, orders, returned: 0.018 + length / 5000, changes }
}

export const statusColors = {
  Open: 'warning',
  Packed: 'info',
  Shipped: 'success',
  Returned: 'neutral',
} as const

export interface RecentOrder {
  id: string
  product: string
  city: string
  status: keyof typeof statusColors
  total: number
}

export const recentOrders: RecentOrder[] = [
  { id: 'Q-4821', product: 'Oak shelf', city: 'Lisbon', status: 'Open', total: 248 },
  { id: 'Q-4820', product: 'Linen throw', city: 'Oslo', status: 'Packed', total: 89.5 },
  { id: 'Q-4819', product: 'Desk lamp', city: 'Kraków', status: 'Shipped', total: 132 },
  { id: 'Q-4818', product: 'Wool rug', city: 'Zürich', status: 'Shipped', total: 415 },
  { id: 'Q-4817', product: 'Tea kettle', city: 'Lyon', status: 'Returned', total: 64.9 },
  { id: 'Q-4816', product: 'Wall clock', city: 'Århus', status: 'Shipped', total: 57 },
]

export const warehouses = [
  { name: 'Rotterdam', used: 92, teams: ['Inbound Dock', 'Night Shift', 'Packing', 'Returns'] },
  { name: 'Porto', used: 64, teams: ['Day Shift', 'Quality Control'] },
  { name: 'Gdańsk', used: 41, teams: ['Freight Desk', 'Packing Line', 'Stock Count'] },
]
