import { listen } from '../../dom/events.js'
import { rowAt, type TreeParts } from './parts.js'

/** Marks the part of a row that opens and closes it, and leaves the selection alone. */
const TOGGLE = '[data-tree-toggle]'

/** Selects, opens and activates rows by the pointer. Widgets in a row keep their own clicks. */
export function listenToClicks<T>(element: HTMLElement, parts: TreeParts<T>): void {
  const { model, selection } = parts
  const isOnToggle = ({ target }: Event): boolean => (target as Element).closest(TOGGLE) !== null
  let isTouch = false

  listen(element, 'pointerdown', (event) => (isTouch = event.pointerType === 'touch'))
  listen(element, 'click', (event) => {
    const node = rowAt(parts, event)?.node
    if (!node) return
    // A screen reader's click brings no focus.
    parts.focus(model.lineOf(node.key))
    if (selection.mode === 'none' || (isOnToggle(event) && model.canOpen(node))) model.toggle(node)
    else if (event.shiftKey && selection.takesMany) selection.extend(node)
    // A finger has no key to hold down.
    else if (event.ctrlKey || event.metaKey || isTouch) selection.toggle(node)
    else selection.choose(node)
  })
  listen(element, 'dblclick', (event) => {
    const node = rowAt(parts, event)?.node
    const clicksToggle = selection.mode === 'none' && !model.options.onActivate
    if (node && !isOnToggle(event) && !clicksToggle) return parts.activate(node)
  })
}
