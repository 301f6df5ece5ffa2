import type { Validator } from 'tinct-ui'
import type { Person } from './shared.js'

export type { Person }
export interface Session {
  user: string
}

export declare function upload(person: { name: string }): Promise<{ revision: number }>
export declare const checkAddress: Validator<Person['address']>
export declare const blank: Person
export declare const mine: Session
export declare function page(): HTMLElement
