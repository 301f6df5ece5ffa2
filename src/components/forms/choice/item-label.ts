import type { Child } from '../../../dom/children.js'

/** Shows an item in its option. `label` is what would show without this. */
export type ItemLabel<T> = (item: T, label: Child) => Child
