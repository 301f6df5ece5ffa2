import { isRightToLeft } from '../direction.js'
import type { Gap } from './moves.js'
import type { TreeNode } from './nodes.js'
import type { TreeParts } from './parts.js'

/** Where a drag points. */
export interface DropTarget<T> {
  /** The row that shows it. */
  readonly node: TreeNode<T>
  readonly side: 'before' | 'after' | 'inside'
  readonly gap: Gap<T>
}

interface Point {
  readonly clientX: number
  readonly clientY: number
}

/** The level that a pointer is indented to. A row's padding tells how wide a level is. */
function levelAt(row: HTMLElement, level: number, { clientX }: Point): number {
  const { left, right } = row.getBoundingClientRect()
  const offset = isRightToLeft(row) ? right - clientX : clientX - left
  const indent = parseFloat(getComputedStyle(row).paddingInlineStart)
  return offset >= indent ? level : 1 + Math.floor((Math.max(0, offset) / indent) * (level - 1))
}

/** Below the last child of a parent there are several gaps, one for each level that ends there. */
function gapAfter<T>({ model }: TreeParts<T>, node: TreeNode<T>, level: number): Gap<T> {
  if (model.isOpen(node) && node.children) return { parent: node, index: 0 }
  let last = node
  while (last.level > level && last.parent?.children?.at(-1) === last) last = last.parent
  return { parent: last.parent, index: last.index + 1 }
}

/** Finds the place under a pointer. The room below the last row means the end of the tree. */
export function dropTargetAt<T>(
  parts: TreeParts<T>,
  scroller: HTMLElement,
  point: Point,
): DropTarget<T> | undefined {
  const { model, elements, list } = parts
  const { clientX: x, clientY: y } = point
  const frame = scroller.getBoundingClientRect()
  if (x < frame.left || x > frame.right || y < frame.top || y > frame.bottom) return undefined

  const { start, end } = list.range.value
  for (const [element, nodeOf] of elements) {
    const node = nodeOf()
    const line = model.lineOf(node.key)
    if (line < start || line >= end) continue
    const { top, height } = element.getBoundingClientRect()
    const depth = (y - top) / height
    if (depth >= 1 && line === model.count - 1) {
      return { node, side: 'after', gap: gapAfter(parts, node, 1) }
    }
    if ((depth < 0 && line > 0) || depth >= 1) continue

    const edge = node.children || model.isUnloaded(node) ? 0.25 : 0.5
    if (depth < edge)
      return { node, side: 'before', gap: { parent: node.parent, index: node.index } }
    if (depth < 1 - edge) {
      return { node, side: 'inside', gap: { parent: node, index: model.childrenOf(node).length } }
    }
    return { node, side: 'after', gap: gapAfter(parts, node, levelAt(element, node.level, point)) }
  }
  return undefined
}
