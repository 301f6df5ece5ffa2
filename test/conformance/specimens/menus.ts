import { Star } from 'lucide'
import {
  button,
  contextMenu,
  h,
  menu,
  menuCheckbox,
  menuDivider,
  menuGroup,
  menuItem,
  menuRadioGroup,
  submenu,
} from 'tinct-ui'
import { click, itemProps } from './control.js'

const inMenu = (view) => ({
  around: (place) => menu({ trigger: button('Open'), open: () => true }, () => place()),
  view,
  shows: '[role=menu]',
})

export const menus = {
  menu: {
    view: ({ store, text }) =>
      menu({ trigger: button('Open'), open: store('open', true) }, () =>
        menuItem(text('children')),
      ),
    shows: '[role=menu]',
  },
  contextMenu: {
    view: ({ store, text }) =>
      contextMenu({ target: h.div('Target'), open: store('open', true) }, () =>
        menuItem(text('children')),
      ),
    shows: '[role=menu]',
  },
  menuItem: inMenu(({ text, url }) =>
    menuItem({ icon: Star, href: url('href'), shortcut: text('shortcut') }, text('children')),
  ),
  menuCheckbox: inMenu(({ store, text }) =>
    menuCheckbox({ value: store('value', true), shortcut: text('shortcut') }, text('children')),
  ),
  menuRadioGroup: inMenu((given) =>
    menuRadioGroup({
      ...itemProps(given),
      label: given.text('label'),
      value: given.store('value', 1),
    }),
  ),
  menuGroup: inMenu(({ text }) => menuGroup({ label: text('label') }, menuItem(text('children')))),
  menuDivider: inMenu(() => menuDivider()),
  submenu: [
    inMenu(({ text }) => submenu({ label: text('label') }, () => menuItem('Inner'))),
    {
      ...inMenu(({ text }) => submenu({ label: 'More' }, () => menuItem(text('children')))),
      use: click('[aria-haspopup]'),
      shows: '[role=menu]:not(:has([aria-haspopup]))',
      costly: true,
    },
  ],
}
