import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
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

/** Fails at once, and not on opening, if a menu was given its items and no function. */
export function checkContent(component: string, content: unknown): void {
  if (typeof content === 'function') return
  throw new TypeError(`${component} needs a function that makes its items: () => [menuItem(…)].`)
}

/** A list of actions that a trigger opens. Returns the trigger. */
export function menu<Trigger extends HTMLElement>(
  props: MenuProps & { trigger: Trigger },
  content: MenuContent,
): Trigger {
  checkContent('menu', content)
  headlessMenu(props, (close) => menuPanel(panelProps<MenuProps>(props), content(close)))
  return props.trigger
}
