import { focusedElement } from '../dom/focus.js'

/** A node's parent as it is rendered: through slots, and out of shadow roots. */
function renderedParent(node: Node): Node | null {
  if (node instanceof ShadowRoot) return node.host
  return (node as Partial<Element>).assignedSlot ?? node.parentNode
}

/** A node and all that it is rendered within, from the inside out. */
export function ancestry(node: Node | null | undefined): Node[] {
  const nodes: Node[] = []
  for (let step = node; step; step = renderedParent(step)) nodes.push(step)
  return nodes
}

/** The nearest element at or around `node` that matches, across shadow roots. */
export function closestAcross(
  node: Node | null | undefined,
  selector: string,
): HTMLElement | undefined {
  return ancestry(node).find(
    (step): step is HTMLElement => step instanceof Element && step.matches(selector),
  )
}

/** Whether the focus is on an element or within it, across shadow roots. */
export function holdsFocus(element: Element): boolean {
  return ancestry(focusedElement()).includes(element)
}
