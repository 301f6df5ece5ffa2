import type { Store } from 'tinct-ui'
import { param, routerOf } from 'tinct-ui/app'

type View = () => HTMLElement

export { House, ReceiptText } from 'lucide'
export const router = routerOf({
  overview: '/',
  orders: { path: '/orders', query: { page: param.integer(1) } },
})
export declare const views: { overview: View; orders: View }
export declare const section: Store<'general' | 'teams'>
export declare const openSection: Store<'returns' | null>
export declare const isAdvanced: Store<boolean>
export declare const teamCount: Store<number>
export declare const page: Store<number>
export declare const pageCount: number
export declare const query: Store<{ page: number }>
export declare const share: Store<number>
export declare const notFound: View, accountMenu: View, generalForm: View, teamList: View
export declare const policy: View, advancedFields: View, folders: View, files: View
export declare function openOrderForm(): void
