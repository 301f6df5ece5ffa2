export { contextMenu, type ContextMenuProps } from './context-menu/context-menu.js'
export { menuDivider, menuGroup, type MenuGroupProps } from './menu/menu-group.js'
export {
  menuCheckbox,
  type MenuCheckboxProps,
  menuItem,
  type MenuItemProps,
} from './menu/menu-item.js'
export { menuRadioGroup, type MenuRadioGroupProps } from './menu/menu-radio-group.js'
export { menu, type MenuContent, type MenuProps } from './menu/menu.js'
export { submenu, type SubmenuProps } from './menu/submenu.js'
