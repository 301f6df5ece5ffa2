export type { TreeItem } from './item.js'
export type { TreeKey, TreeMove, TreeOptions, TreeSelection } from './options.js'
export { treeBehavior, type TreeBehavior, type TreeViews } from './tree-behavior.js'
