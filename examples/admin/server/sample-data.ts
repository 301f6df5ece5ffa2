import { CATEGORIES, type Order, type Product } from '../shared/model.js'

const LINES = ['Comet', 'Crater', 'Eclipse', 'Lunar', 'Nebula', 'Orbit', 'Quasar', 'Zenith']
const WARES = {
  kitchen: ['kettle', 'toaster', 'teapot'],
  garden: ['planter', 'watering can', 'seed tray'],
  lighting: ['lantern', 'desk lamp', 'night light'],
  travel: ['backpack', 'flask', 'compass'],
}
const PLACES = ['Dome 4', 'Far Side Depot', 'North Rim', 'Ring Station', 'Dust Harbour', 'Relay 9']

const DAY = 24 * 60 * 60 * 1000
export const DAYS_OF_ORDERS = 12 * 7

/** The ISO day that lies some days back. */
export function daysAgo(days: number): string {
  return new Date(Date.now() - days * DAY).toISOString().slice(0, 10)
}

/** Whole numbers below a bound that look random, and are the same at every start. */
function dice(): (bound: number) => number {
  let state = 7
  return (bound) => (state = (state * 48271) % 2147483647) % bound
}

function sampleProducts(): Product[] {
  const roll = dice()
  const wares = CATEGORIES.flatMap((category) =>
    WARES[category].map((ware) => ({ category, ware })),
  )
  return LINES.flatMap((line) => wares.map((each) => ({ line, ...each }))).map(
    ({ line, category, ware }, index) => ({
      id: index + 1,
      name: `${line} ${ware}`,
      sku: `${category.slice(0, 3).toUpperCase()}-${1001 + index}`,
      description: `The ${ware} of the ${line} line. Made for low gravity, and easy to dust off.`,
      category,
      status: index % 7 === 2 ? 'draft' : index % 11 === 5 ? 'archived' : 'active',
      price: 12 + roll(140) + 0.5,
      stock: index % 13 === 4 ? roll(9) : 12 + roll(230),
    }),
  )
}

function sampleOrders(count = 360): Order[] {
  const roll = dice()
  const recent = ['paid', 'open', 'paid', 'shipped'] as const
  return Array.from({ length: count }, (_, index) => {
    // Trade has been picking up.
    const age = Math.floor((DAYS_OF_ORDERS - 1) * (1 - (index + 1) / count) ** 1.2)
    const items = 1 + roll(6)
    return {
      id: 5001 + index,
      placed: daysAgo(age),
      destination: PLACES[roll(PLACES.length)] ?? '',
      items,
      total: items * (18.5 + roll(90)),
      status: index % 17 === 14 ? 'cancelled' : (age < 4 && recent[index % 4]) || 'shipped',
    }
  })
}

export interface Data {
  products: Product[]
  orders: Order[]
}

export function sampleData(): Data {
  return { products: sampleProducts(), orders: sampleOrders() }
}
