import type { Column, Draft, Store } from 'tinct-ui'
import type { HttpClient } from 'tinct-ui/data'
import type { City, Person } from './shared.js'

export * from 'tinct-ui/data'
export type { City, Person }
export interface Page {
  rows: unknown[]
  count: number
}

export declare const api: HttpClient
export declare const person: Store<Person>
export declare const draft: Draft<Person>
export declare const columns: Column<City>[]
export declare const defaults: { theme: string }
