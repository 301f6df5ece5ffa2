import type { TreeKey } from './options.js'

/** An item with its place in the tree. */
export interface TreeNode<T> {
  readonly item: T
  readonly key: TreeKey
  readonly parent: TreeNode<T> | undefined
  /** From 1. */
  readonly level: number
  /** Its place among its siblings. */
  readonly index: number
  /** Its place among all nodes, open or not. */
  readonly order: number
  /** The order of the first node after it that does not lie in it. */
  end: number
  /** `undefined` for a leaf, and while they are not loaded. */
  readonly children: TreeNode<T>[] | undefined
}

/** All nodes of a tree at one time. */
export interface Nodes<T> {
  readonly roots: readonly TreeNode<T>[]
  /** Each node comes right before those that lie in it. */
  readonly all: readonly TreeNode<T>[]
  readonly byKey: ReadonlyMap<TreeKey, TreeNode<T>>
}

/** The nodes that no closed parent hides, each on a line. */
export interface Lines<T> {
  readonly nodes: readonly TreeNode<T>[]
  /** A node's line by its order, or -1. */
  readonly lineByOrder: Int32Array
}

function checkKey(key: unknown, known: ReadonlyMap<unknown, unknown>): void {
  if (typeof key !== 'string' && typeof key !== 'number') {
    throw new TypeError(`An item of a tree has the key ${String(key)}, not a text or number.`)
  }
  if (known.has(key)) throw new Error(`Two items of a tree have the key ${JSON.stringify(key)}.`)
}

/** Gives each item its node. It uses no recursion, as a tree may be deeper than the stack. */
export function indexNodes<T>(
  items: readonly T[],
  keyOf: (item: T) => TreeKey,
  childrenOf: (item: T, key: TreeKey) => readonly T[] | undefined,
): Nodes<T> {
  const roots: TreeNode<T>[] = []
  const all: TreeNode<T>[] = []
  const byKey = new Map<TreeKey, TreeNode<T>>()
  const unfinished = [{ items, nodes: roots, parent: undefined as TreeNode<T> | undefined }]

  for (let list = unfinished.at(-1); list; list = unfinished.at(-1)) {
    const { nodes, parent } = list
    if (nodes.length === list.items.length) {
      if (parent) parent.end = all.length
      unfinished.pop()
      continue
    }
    const item = list.items[nodes.length] as T
    const key = keyOf(item)
    checkKey(key, byKey)
    const inner = childrenOf(item, key)
    const node: TreeNode<T> = {
      item,
      key,
      parent,
      level: unfinished.length,
      index: nodes.length,
      order: all.length,
      end: all.length + 1,
      children: inner && [],
    }
    nodes.push(node)
    all.push(node)
    byKey.set(key, node)
    if (inner && node.children)
      unfinished.push({ items: inner, nodes: node.children, parent: node })
  }
  return { roots, all, byKey }
}

/** Lays out the nodes that show. */
export function linesOf<T>({ all }: Nodes<T>, open: ReadonlySet<TreeKey>): Lines<T> {
  const nodes: TreeNode<T>[] = []
  const lineByOrder = new Int32Array(all.length).fill(-1)
  for (let node = all[0]; node;) {
    lineByOrder[node.order] = nodes.push(node) - 1
    node = all[node.children && open.has(node.key) ? node.order + 1 : node.end]
  }
  return { nodes, lineByOrder }
}

/** Whether a node is another one or lies in it. */
export function isWithin<T>(node: TreeNode<T>, outer: TreeNode<T>): boolean {
  return node.order >= outer.order && node.order < outer.end
}
