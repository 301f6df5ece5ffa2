import type { DateRange, Store } from 'tinct-ui'

export declare const task: Store<{ due: string | null }>
export declare const stay: Store<DateRange | null>
export declare const booked: Store<Set<string>>
export declare const launch: Store<string | null>
export declare const pickUp: Store<string | null>
export declare const length: Store<number | null>
