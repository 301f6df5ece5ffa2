import type { TreeModel } from './model.js'
import type { Nodes, TreeNode } from './nodes.js'
import type { TreeKey } from './options.js'

/**
 * The state of each node's checkbox, by its order. A key checks all that lies in its item, and a
 * parent follows its children.
 */
export function checkStates<T>(
  { all }: Nodes<T>,
  keys: ReadonlySet<TreeKey>,
): (boolean | 'mixed')[] {
  const states: (boolean | 'mixed')[] = []
  for (const { key, parent } of all)
    states.push(keys.has(key) || states[parent?.order ?? -1] === true)
  for (const { children, order } of all.toReversed()) {
    if (!children?.length) continue
    const first = states[order + 1] ?? false
    const areAlike = children.every((child) => states[child.order] === first)
    states[order] = areAlike ? first : 'mixed'
  }
  return states
}

/**
 * The keys after some nodes are checked or cleared. They are those of items with no known children,
 * and any that the tree does not know. Disabled items stay as they are, with all that lies in them.
 */
export function ticked<T>(
  model: TreeModel<T>,
  keys: ReadonlySet<TreeKey>,
  nodes: readonly TreeNode<T>[],
  on: boolean,
): Set<TreeKey> {
  const known = model.nodes.current
  const states = checkStates(known, keys)
  for (const { order, end } of nodes) {
    for (let node = known.all[order]; node && node.order < end;) {
      const isDisabled = model.isDisabled(node)
      if (!isDisabled) states[node.order] = on
      node = known.all[isDisabled ? node.end : node.order + 1]
    }
  }
  const ends = known.all.filter(({ children, order }) => !children?.length && states[order])
  const unknown = [...keys].filter((key) => !known.byKey.has(key))
  return new Set([...ends.map(({ key }) => key), ...unknown])
}
