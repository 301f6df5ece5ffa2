import type { Store } from 'tinct-ui'

export declare const accent: Store<string | null>
export declare const highlight: Store<string | null>
