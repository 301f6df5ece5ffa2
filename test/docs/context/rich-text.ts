import type { Store } from 'tinct-ui'

export declare const release: Store<{ notes: string }>
