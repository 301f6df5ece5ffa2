import type { Store } from 'tinct-ui'
import type { Plan } from './shared.js'

export declare const accepted: Store<boolean>
export declare const autosave: Store<boolean>
export declare const online: Store<boolean>
export declare const plans: Plan[]
export declare const chosen: Store<Plan | null>
export declare const lists: { title: string }[]
export declare const subscribed: Store<{ title: string }[]>
export declare const period: Store<string>
export declare const stars: Store<number>
