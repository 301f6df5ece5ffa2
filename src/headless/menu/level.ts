import { contextKey, inject } from '../../core/reactive/context.js'
import type { ScopeNode } from '../../core/reactive/scope.js'
import { focusedElement } from '../../dom/focus.js'

/** What a menu shares with all its submenus. */
export interface MenuTree {
  /** The scope that made the menu, which outlasts its content. */
  readonly scope: ScopeNode | undefined
  /** Closes the menu with all its submenus. */
  readonly close: () => void
  /** Where the pointer last moved to, on the screen. */
  pointer?: string
}

/** A submenu, as the menu around it sees it. */
export interface Branch {
  /** Opens it and leaves the focus where it is. */
  readonly show: () => void
  /** Its panel, while it is open. */
  panel?: HTMLElement
}

/** One open panel: the menu itself, or a submenu. */
export interface MenuLevel {
  readonly tree: MenuTree
  /** The submenus, by the items that open them. */
  readonly branches: Map<Element, Branch>
}

/** The panel whose content is being made. */
export const levelKey = /* @__PURE__ */ contextKey<MenuLevel | undefined>('menu', () => undefined)

/** The panel that an item is being made for. */
export function levelAround(): MenuLevel {
  const level = inject(levelKey)
  if (level) return level
  throw new Error('A menu item has to be made inside the function that gives a menu its content.')
}

/** The items of a panel as they are now. Those of its submenus lie in portals of their own. */
export function itemsOf(panel: HTMLElement): HTMLElement[] {
  return [...panel.querySelectorAll<HTMLElement>('[role^="menuitem"]')].filter(
    (item) => item.getClientRects().length > 0 && !item.closest('[inert]'),
  )
}

/** Scrolls a panel to the item that has the focus. */
export function revealFocus(panel: HTMLElement): void {
  const focused = focusedElement()
  if (focused && focused !== panel && panel.contains(focused)) {
    focused.scrollIntoView({ block: 'nearest' })
  }
}

/** Gives the focus to the item at an index, which may count from the end, or else to the panel. */
export function focusItem(panel: HTMLElement, index: number | undefined): void {
  const item = index === undefined ? undefined : itemsOf(panel).at(index)
  ;(item ?? panel).focus({ preventScroll: true })
  revealFocus(panel)
}
