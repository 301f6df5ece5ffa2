import { batch } from '../../core/reactive/graph.js'
import { isReactive } from '../../core/reactive/readable.js'
import { isStore } from '../../core/store/store-of.js'
import type { TreeModel } from './model.js'
import { isWithin, type TreeNode } from './nodes.js'
import type { TreeMove } from './options.js'

/** A place between two siblings, as they are before the move. */
export interface Gap<T> {
  readonly parent: TreeNode<T> | undefined
  readonly index: number
}

/** A move that is allowed and changes something. */
export interface Plan<T> {
  readonly nodes: readonly TreeNode<T>[]
  readonly parent: TreeNode<T> | undefined
  readonly move: TreeMove<T>
  /** How many children the parent has after it. */
  readonly count: number
}

/** Works out what putting some nodes in a gap means, or gives nothing if that cannot be done. */
export function planMove<T>(
  model: TreeModel<T>,
  nodes: readonly TreeNode<T>[],
  { parent, index: gap }: Gap<T>,
): Plan<T> | undefined {
  if (parent && (!parent.children || model.isDisabled(parent))) return undefined
  if (nodes.some((node) => model.isDisabled(node) || (parent && isWithin(parent, node)))) {
    return undefined
  }
  const siblings = nodes.filter((node) => node.parent === parent)
  const index = gap - siblings.filter((node) => node.index < gap).length
  if (nodes.every((node, step) => node.parent === parent && node.index === index + step)) {
    return undefined
  }
  const move = { items: nodes.map(({ item }) => item), parent: parent?.item, index }
  const count = model.childrenOf(parent).length - siblings.length + nodes.length
  return model.options.canMove?.(move) === false ? undefined : { nodes, parent, move, count }
}

/** The writes that make a move, or nothing if one of the lists is not the tree's to write. */
function writesOf<T>(model: TreeModel<T>, plan: Plan<T>): (() => void)[] | undefined {
  const { items, itemKey, itemChildren = 'children' } = model.options
  const moved = new Set(plan.nodes)
  const lists = new Map<TreeNode<T> | undefined, T[]>()
  function listOf(parent: TreeNode<T> | undefined): T[] {
    const staying = (): TreeNode<T>[] => model.childrenOf(parent).filter((node) => !moved.has(node))
    const list = lists.get(parent) ?? staying().map(({ item }) => item)
    lists.set(parent, list)
    return list
  }
  for (const node of plan.nodes) listOf(node.parent)
  const target = listOf(plan.parent)
  const { index } = plan.move
  lists.set(plan.parent, [...target.slice(0, index), ...plan.move.items, ...target.slice(index)])

  const writes: (() => void)[] = []
  while (lists.size > 0) {
    // The deepest list first, as each new list makes a new parent in the one above.
    const [parent, list] = [...lists].reduce((deepest, entry) =>
      (entry[0]?.level ?? 0) > (deepest[0]?.level ?? 0) ? entry : deepest,
    )
    lists.delete(parent)
    if (!parent) {
      if (isReactive(items) && !isStore(items)) return undefined
      writes.push(() => model.items.change(list))
    } else if (!model.givenChildren(parent.item)) {
      writes.push(() => model.loader.set(parent.key, list))
    } else {
      if (typeof itemChildren === 'function') return undefined
      const above = listOf(parent.parent)
      const place = above.findIndex((item) => itemKey(item) === parent.key)
      above[place] = { ...parent.item, [itemChildren]: list }
    }
  }
  return writes
}

/** Makes a move as far as the tree owns the items, tells the app, and opens the new parent. */
export function applyMove<T>(model: TreeModel<T>, plan: Plan<T>): unknown {
  const writes = writesOf(model, plan)
  if (!writes && !model.options.onMove) {
    throw new TypeError('A tree that cannot write to its items needs onMove to move them.')
  }
  return batch(() => {
    for (const write of writes ?? []) write()
    const saved = model.options.onMove?.(plan.move)
    const parent = model.find(plan.parent?.key)
    if (parent) model.open([parent])
    return saved
  })
}
