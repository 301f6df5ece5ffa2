import { check } from '../../../core/check.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { anElement, aView } from '../../../dom/kinds.js'
import type { CommonProps, Listeners } from '../../../dom/props.js'
import { menu as headlessMenu, type MenuOptions } from '../../../headless/menu/menu.js'
import { rootProps } from '../../shared/root-props.js'
import { panelProps } from '../anchored-props.js'
import { menuRecipe } from './menu.recipe.js'

/** What the panel of any menu takes. */
export interface MenuPanelProps extends CommonProps<HTMLDivElement>, Listeners<HTMLDivElement> {}

/** The common props go on the panel. */
export interface MenuProps extends MenuOptions, MenuPanelProps {}

/** Makes a menu's items, each time that it opens. */
export type MenuContent = (close: () => void) => Child

/** The card that holds the items of a menu, a submenu or a context menu. */
export function menuPanel(props: MenuPanelProps, items: Child): HTMLElement {
  return h.div(rootProps(menuRecipe()('root'), props), items)
}

/** A list of actions that a trigger opens. Returns the trigger. */
export function menu<Trigger extends HTMLElement>(
  props: MenuProps & { trigger: Trigger },
  content: MenuContent,
): Trigger {
  checkProps('menu', props, { trigger: anElement })
  check('menu', 'content', content, aView)
  headlessMenu(props, (close) => menuPanel(panelProps<MenuProps>(props), content(close)))
  return props.trigger
}
