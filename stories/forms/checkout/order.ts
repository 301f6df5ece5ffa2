import { currentLocale, type Store, storeOf, validation } from 'tinct-ui'
import { z } from 'zod'
import { t, type TextKey } from './texts.js'

// prettier-ignore
export const cities = [
  'alexandria', 'amman', 'beirut', 'cairo', 'casablanca', 'doha', 'dubai', 'muscat', 'riyadh', 'tunis',
] as const

export const prices = { coffee: 18.5, dates: 9, saffron: 24, tea: 6.25 }
export const products = Object.keys(prices) as (keyof typeof prices)[]

export const deliveries = { standard: { days: 4, price: 4.9 }, express: { days: 1, price: 12 } }

export interface Item {
  id: number
  product: keyof typeof prices | null
  quantity: number | null
}

export interface Order {
  contact: { name: string; email: string }
  address: { street: string; city: (typeof cities)[number] | null }
  items: Item[]
  delivery: keyof typeof deliveries
  terms: boolean
}

let lastItemId = 0

export function newItem(): Item {
  return { id: ++lastItemId, product: null, quantity: 1 }
}

/** Has zod ask for a message at each check, in the language of the view that made the schema. */
function message(key: TextKey) {
  const translated = t(key)
  return { error: () => translated.current }
}

function orderSchema() {
  return z.object({
    contact: z.object({
      name: z.string().trim().min(1, message('noName')),
      email: z.email(message('noEmail')),
    }),
    address: z.object({
      street: z.string().trim().min(1, message('noStreet')),
      city: z.enum(cities, message('noCity')),
    }),
    items: z.array(
      z.object({
        product: z.enum(products, message('noProduct')),
        quantity: z.int(message('noQuantity')),
      }),
    ),
    terms: z.literal(true, message('noTerms')),
  })
}

export function orderStore(): Store<Order> {
  const order = storeOf<Order>(
    {
      contact: { name: '', email: '' },
      address: { street: '', city: null },
      items: [{ ...newItem(), product: 'coffee' }],
      delivery: 'standard',
      terms: false,
    },
    { validation: validation<Order>(orderSchema()) },
  )
  currentLocale.subscribe(() => void order.validate())
  return order
}

/** How many pieces an order holds, and what it costs. */
export function sumsOf({ items, delivery }: Order) {
  let [count, goods] = [0, 0]
  for (const { product, quantity } of items) {
    if (!product || !quantity) continue
    count += quantity
    goods += quantity * prices[product]
  }
  const shipping = deliveries[delivery].price
  return { count, goods, shipping, total: goods + shipping }
}
