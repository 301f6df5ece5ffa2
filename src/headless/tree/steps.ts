import type { TreeModel } from './model.js'
import { type Gap, type Plan, planMove } from './moves.js'
import type { TreeNode } from './nodes.js'
import type { TreeStep } from './options.js'
import type { TreeParts } from './parts.js'

function siblingAt<T>(model: TreeModel<T>, node: TreeNode<T>, by: number): TreeNode<T> | undefined {
  return model.childrenOf(node.parent)[node.index + by]
}

function gapAfter<T>(model: TreeModel<T>, node: TreeNode<T>, step: TreeStep): Gap<T> | undefined {
  const { parent, index } = node
  const [previous, next] = [siblingAt(model, node, -1), siblingAt(model, node, 1)]
  switch (step) {
    case 'up':
      return previous && { parent, index: index - 1 }
    case 'down':
      return next && { parent, index: index + 2 }
    case 'in':
      return previous && { parent: previous, index: model.childrenOf(previous).length }
    case 'out':
      return parent && { parent: parent.parent, index: parent.index + 1 }
  }
}

function planStep<T>(model: TreeModel<T>, node: TreeNode<T>, step: TreeStep): Plan<T> | undefined {
  const gap = gapAfter(model, node, step)
  return gap && planMove(model, [node], gap)
}

/** The item that a step leads into, if its children have to come first. */
function unloadedHost<T>(
  model: TreeModel<T>,
  node: TreeNode<T>,
  step: TreeStep,
): TreeNode<T> | undefined {
  const host = step === 'in' ? siblingAt(model, node, -1) : undefined
  return host && model.isUnloaded(host) ? host : undefined
}

/** Whether a step is allowed, as far as that is known before anything loads. */
export function canStep<T>(model: TreeModel<T>, node: TreeNode<T>, step: TreeStep): boolean {
  return (unloadedHost(model, node, step) ?? planStep(model, node, step)) !== undefined
}

/** Moves an item by one step, or says that it cannot go there. */
export function moveByStep<T>(parts: TreeParts<T>, node: TreeNode<T>, step: TreeStep): unknown {
  const { model } = parts

  async function loadAndMove(host: TreeNode<T>): Promise<unknown> {
    model.open([host])
    if (!(await model.load(host))) return undefined
    const moved = model.at(model.cursor.current)
    // The user may have gone on meanwhile.
    return moved?.key === node.key && parts.move(planStep(model, moved, step))
  }

  const host = unloadedHost(model, node, step)
  return host ? loadAndMove(host) : parts.move(planStep(model, node, step))
}
