import type { Store } from 'tinct-ui'

export { z } from 'zod'
export declare const count: Store<number>
export declare const order: Store<{
  quantity: number
  price: number
  discount: number
  due: string | null
}>
export declare function preview(): HTMLElement
