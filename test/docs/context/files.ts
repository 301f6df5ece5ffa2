import type { Store } from 'tinct-ui'

export declare const receipt: Store<File | null>
export declare const plans: Store<File[]>
export declare const ids: Map<File, string>
export declare const file: File
