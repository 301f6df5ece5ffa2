export const CATEGORIES = ['kitchen', 'garden', 'lighting', 'travel'] as const
export const PRODUCT_STATES = ['draft', 'active', 'archived'] as const
export const ORDER_STATES = ['open', 'paid', 'shipped', 'cancelled'] as const

/** How prices are written. */
export const EUROS = { style: 'currency', currency: 'EUR' } as const

export interface Product {
  /** 0 until it has been saved. */
  id: number
  name: string
  sku: string
  description: string
  category: (typeof CATEGORIES)[number] | null
  status: (typeof PRODUCT_STATES)[number]
  price: number | null
  stock: number | null
}

export interface Order {
  id: number
  /** An ISO day. */
  placed: string
  destination: string
  items: number
  total: number
  status: (typeof ORDER_STATES)[number]
}

export interface User {
  name: string
  role: 'viewer' | 'editor' | 'admin'
}

/** The figures of the overview. */
export interface Summary {
  revenue: number
  orders: number
  toShip: number

  weeks: { start: string; revenue: number }[]
  lowStock: Product[]
}

/** A product with fewer than this many in stock is running low. */
export const LOW_STOCK = 10
