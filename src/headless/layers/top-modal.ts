import { pageWide } from '../../core/page-wide.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { focusedElement } from '../../dom/focus.js'
import { moveNode } from '../../dom/move.js'
import { adoptStyles } from '../../styling/sheets.js'
import { ancestry, closestAcross } from '../ancestry.js'

function elementAtCorner(): Element | undefined {
  let element = document.elementFromPoint(0, 0) ?? undefined
  for (;;) {
    const inner = element?.shadowRoot?.elementFromPoint(0, 0)
    if (!inner || inner === element) return element
    element = inner
  }
}

/**
 * The modal dialog on top, be it the kit's or the app's own. No API tells the order of the top
 * layer, but all else is inert, so whatever the pointer would hit belongs to that dialog.
 */
export function topModal(): HTMLElement | undefined {
  return (
    closestAcross(elementAtCorner(), 'dialog:modal') ??
    closestAcross(focusedElement(), 'dialog:modal')
  )
}

const riders = (): Set<() => void> => pageWide('riders', () => new Set())

/** Puts all that `stayOnTop` holds back on top, after a layer has opened or closed. */
export function raiseRiders(): void {
  for (const raise of riders()) raise()
}

/** The attribute of what `stayOnTop` holds. Using it dismisses no layer. */
export const RIDER = 'data-tinct-on-top'

/**
 * Keeps an element above all else, usable and announced, until the scope ends. The top layer alone
 * is not enough, as a modal dialog makes all inert that is not inside it; so the element moves into
 * whichever one is on top, and out again when that closes or is removed.
 */
export function stayOnTop(element: HTMLElement): void {
  const openings = new MutationObserver(raise)
  const removals = new MutationObserver(() => element.isConnected || raise())

  function raise(): void {
    const focused = focusedElement()
    if (element.matches(':popover-open')) element.hidePopover()
    const host = topModal() ?? document.body
    if (element.parentNode !== host) moveNode(host, element, null)
    element.showPopover()
    if (ancestry(focused).includes(element)) focused?.focus({ preventScroll: true })

    removals.disconnect()
    for (const node of ancestry(host)) {
      removals.observe(node, { childList: true })
      if (!(node instanceof ShadowRoot)) continue
      adoptStyles(node)
      openings.observe(node, { subtree: true, attributeFilter: ['open'] })
    }
  }

  element.popover = 'manual'
  element.setAttribute(RIDER, '')
  openings.observe(document, { subtree: true, attributeFilter: ['open'] })
  riders().add(raise)
  raise()
  onCleanup(() => {
    riders().delete(raise)
    openings.disconnect()
    removals.disconnect()
    element.remove()
  })
}
