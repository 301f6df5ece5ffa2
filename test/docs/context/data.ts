import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { HttpClient } from 'tinct-ui/data'

export * from 'tinct-ui/data'
export interface Principal {
  token: string
}

export declare const planet: { name: string }
export declare const id: number
export declare const moonsSchema: StandardSchemaV1<{ name: string }[]>
export declare function askForLogin(client: HttpClient): Promise<Principal | undefined>
export declare function show(update: unknown): void
