import { provide } from '../../core/reactive/context.js'
import { listen } from '../../dom/events.js'
import { onFocusLost } from '../focus-lost.js'
import { onResize } from '../observers.js'
import { followKeys } from './keys.js'
import {
  focusItem,
  itemsOf,
  levelKey,
  type MenuLevel,
  type MenuTree,
  revealFocus,
} from './level.js'
import { followHover } from './pointer.js'

/** Keeps the focus in view, and in the panel when the item that has it is taken away. */
function keepFocus(panel: HTMLElement): void {
  let index = 0
  listen(panel, 'focusin', ({ target }) => {
    index = Math.max(itemsOf(panel).indexOf(target as HTMLElement), 0)
  })
  onFocusLost(panel, () => focusItem(panel, Math.min(index, itemsOf(panel).length - 1)))
  // It is cut to the room on the screen only after it has taken the focus.
  onResize(panel, () => revealFocus(panel))
}

/** Builds a panel, and gives it the keys and the pointer. A submenu has `goBack` to close it. */
export function buildPanel(
  tree: MenuTree,
  view: () => HTMLElement,
  goBack?: () => void,
): HTMLElement {
  const level: MenuLevel = { tree, branches: new Map() }
  const panel = provide(levelKey, level, view)
  if (!(panel instanceof HTMLElement)) {
    throw new TypeError("A menu's view has to return one element, which holds its items.")
  }
  panel.role = 'menu'
  panel.tabIndex = 0
  followHover(panel, level)
  followKeys(panel, tree, goBack)
  keepFocus(panel)
  // On Windows the menu key asks for the browser's own menu on its release, when the focus is here.
  listen(panel, 'contextmenu', (event) => event.preventDefault())
  return panel
}
