import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Store } from 'tinct-ui'

export declare const schema: StandardSchemaV1<{ name: string; email: string }>
export declare const party: Store<{ guests: { id: string; name: string }[] }>
export declare function save(person: { name: string; email: string }): Promise<void>
export declare function fields(): HTMLElement
