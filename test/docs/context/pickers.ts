import type { Store } from 'tinct-ui'
import type { City } from './shared.js'

export type { City }
export declare const sizes: { label: string }[]
export declare const chosen: Store<{ label: string } | null>
export declare const cities: City[]
export declare const home: Store<City | null>
export declare const topics: string[]
export declare const picked: Store<string[]>
