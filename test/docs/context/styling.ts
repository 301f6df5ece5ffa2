import type { Store } from 'tinct-ui'

export declare const done: Store<number>
