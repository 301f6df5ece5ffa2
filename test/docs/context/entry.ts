import type { Store } from 'tinct-ui'

export declare const volume: Store<number>
export declare const price: Store<number | null>
export declare const topics: Store<string[]>
export declare function verify(code: string): Promise<void>
