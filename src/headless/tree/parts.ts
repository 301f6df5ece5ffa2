import type { VirtualList } from '../list/virtual-list.js'
import type { TreeModel } from './model.js'
import type { Plan } from './moves.js'
import type { TreeNode } from './nodes.js'
import type { TreeSelection } from './selection.js'

/** What the keys and the pointer of a tree act on. */
export interface TreeParts<T> {
  readonly model: TreeModel<T>
  readonly selection: TreeSelection<T>
  readonly list: VirtualList
  /** The elements of the rows that exist, each with its node. */
  readonly elements: ReadonlyMap<HTMLElement, () => TreeNode<T>>
  /** Moves the focus to a line, and scrolls it into view. */
  readonly focus: (line: number) => void
  /** Does what Enter and a double click mean. */
  readonly activate: (node: TreeNode<T>) => unknown
  /** Makes a move and announces it, or says that there is none to make. */
  readonly move: (plan: Plan<T> | undefined) => unknown
}

const WIDGETS = 'a[href], button, input, select, textarea, label, [contenteditable]'

/** The row that an event happened in, unless a link, button or field in it is meant. */
export function rowAt<T>(
  { elements }: TreeParts<T>,
  event: Event,
): { element: HTMLElement; node: TreeNode<T> } | undefined {
  for (const element of event.composedPath()) {
    if (!(element instanceof HTMLElement)) continue
    const node = elements.get(element)?.()
    if (node) return { element, node }
    if (element.matches(WIDGETS)) break
  }
  return undefined
}
