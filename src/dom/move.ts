import { focusedElement } from './focus.js'

interface MovingParent {
  moveBefore?(node: Node, next: Node | null): void
}

/** Moves a node within its page, keeping the focus and the caret inside it. */
export function moveNode(parent: ParentNode, node: ChildNode, next: Node | null): void {
  const mover = parent as MovingParent
  if (mover.moveBefore && parent.isConnected && node.isConnected)
    return mover.moveBefore(node, next)

  // Inserting a node again takes the focus from it, though a text field remembers its caret.
  const focused = focusedElement()
  parent.insertBefore(node, next)
  if (focused && focused !== focusedElement()) focused.focus({ preventScroll: true })
}
