import type { FileEntry, Store } from 'tinct-ui'

export interface Topic {
  id: string
  title: string
  children?: Topic[]
  childCount: number
  locked?: boolean
}

export declare const topics: Store<Topic[]>
export declare const path: Store<string[]>
export declare function fetchChildren(id: string, signal: AbortSignal): Promise<Topic[]>
export declare function save(
  items: readonly Topic[],
  into: Topic | null | undefined,
  at: number,
): void
export declare function listFolder(
  path: readonly string[],
  signal: AbortSignal,
): Promise<FileEntry[]>
export declare function preview(path: readonly string[], name: string): void
