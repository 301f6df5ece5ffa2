import { check } from '../../../core/check.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { anElement, aView } from '../../../dom/kinds.js'
import {
  contextMenu as headlessContextMenu,
  type ContextMenuOptions,
} from '../../../headless/menu/context-menu.js'
import { panelProps } from '../anchored-props.js'
import { menuPanel, type MenuPanelProps } from '../menu/menu.js'

/** The common props go on the panel. Name it with `aria-label`. */
export interface ContextMenuProps extends ContextMenuOptions, MenuPanelProps {}

/**
 * A menu that opens on a right click, a long press, Shift+F10 or the menu key. `content` gets the
 * element that was pressed or had the focus. Returns the target.
 */
export function contextMenu<Target extends HTMLElement>(
  props: ContextMenuProps & { target: Target },
  content: (close: () => void, subject: Element) => Child,
): Target {
  checkProps('contextMenu', props, { target: anElement })
  check('contextMenu', 'content', content, aView)
  const { target, disabled, ...rest } = panelProps<ContextMenuProps>(props)
  headlessContextMenu(props, (close, subject) => menuPanel(rest, content(close, subject)))
  return props.target
}
