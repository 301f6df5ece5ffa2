import type { Store } from 'tinct-ui'
import type { Person } from './shared.js'

export declare const person: Store<Person>
export declare const todos: Store<{ id: number; text: string }[]>
