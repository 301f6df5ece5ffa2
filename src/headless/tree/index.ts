export type { TreeItem } from './item.js'
export type { TreeKey, TreeMove, TreeOptions, TreeSelection } from './options.js'
export { tree, type Tree, type TreeViews } from './tree.js'
