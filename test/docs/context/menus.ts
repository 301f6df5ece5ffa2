import type { Store } from 'tinct-ui'

export { Pencil, Share2 } from 'lucide'
export declare const wrap: Store<boolean>
export declare const orders: { title: string }[]
export declare const order: Store<{ title: string }>
export declare function rename(): void
export declare function mail(): void
export declare function remove(id: string | undefined): void
export declare function fileList(): HTMLElement
