export { contextMenuBehavior, type ContextMenuOptions } from './context-menu.js'
export {
  menuCheckboxBehavior,
  type MenuCheckboxOptions,
  menuItemBehavior,
  type MenuItemOptions,
  menuRadioBehavior,
  type MenuRadioOptions,
} from './item.js'
export { menuBehavior, type MenuOptions } from './menu.js'
export { submenuBehavior, type SubmenuOptions } from './submenu.js'
