export { contextMenu, type ContextMenuOptions } from './context-menu.js'
export {
  menuCheckbox,
  type MenuCheckboxOptions,
  menuItem,
  type MenuItemOptions,
  menuRadio,
  type MenuRadioOptions,
} from './item.js'
export { menu, type MenuOptions } from './menu.js'
export { submenu, type SubmenuOptions } from './submenu.js'
