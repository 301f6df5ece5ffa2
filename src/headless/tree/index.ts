export type { TreeItem } from './item.js'
export type { TreeKey, TreeMove, TreeOptions, TreeSelectionOptions, TreeStep } from './options.js'
export { tree, type Tree, type TreeViews } from './tree.js'
