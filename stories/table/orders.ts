export interface Order {
  id: number
  product: string
  city: string
  status: 'Open' | 'Packed' | 'Shipped' | 'Returned'
  quantity: number
  price: number
  date: string
}

const products = [
  'Desk lamp',
  'Oak shelf',
  'Linen throw',
  'Wall clock',
  'Tea kettle',
  'Wool rug',
  'Vase',
]
const cities = [
  'Zürich',
  'Lisbon',
  'Kraków',
  'São Paulo',
  'Oslo',
  'Kyoto',
  'Århus',
  'Lyon',
  'Cairo',
]
const statuses = ['Shipped', 'Open', 'Shipped', 'Packed', 'Shipped', 'Returned'] as const
const dates = Array.from({ length: 365 }, (_, day) =>
  new Date(Date.UTC(2025, 0, day + 1)).toISOString().slice(0, 10),
)

/** Made-up orders, the same on every call. */
export function orders(count: number): Order[] {
  let seed = 7
  const below = (limit: number): number => (seed = (seed * 48271) % 2147483647) % limit
  const oneOf = <T>(list: readonly T[]): T => list[below(list.length)] as T
  return Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    product: oneOf(products),
    city: oneOf(cities),
    status: oneOf(statuses),
    quantity: 1 + below(24),
    price: (900 + below(24_000)) / 100,
    date: oneOf(dates),
  }))
}
