import type { Theme } from 'tinct-ui'

export * from 'tinct-ui/tokens'
export { writeFile } from 'node:fs/promises'
export { expect } from 'vitest'
export declare const brand: Theme
export declare const palette: string
export declare const upload: File
export declare const file: string
