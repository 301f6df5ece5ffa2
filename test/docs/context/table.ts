import type { Store } from 'tinct-ui'
import type { City } from './shared.js'

export declare const cities: Store<City[]>
export declare const selectedIds: Store<number[]>
