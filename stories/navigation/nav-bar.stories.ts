import { House, Package, ReceiptText, Settings } from 'lucide'
import { badge, navBar, type NavBarProps, type NavItem, stack, storeOf } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Navigation/Nav bar', component: navBar } satisfies Meta

/** In an app, spread `router.linkTo(name)` into each link. */
function shopLinks(first: string): NavItem[] {
  const present = storeOf(first)
  const page = (label: string) => ({
    label,
    'aria-current': () => present.current === label && 'page',
    onClick: () => present.set(label),
  })
  return [
    { ...page('Home'), icon: House },
    { ...page('Orders'), icon: ReceiptText, badge: badge({ size: 'small' }, 12) },
    {
      label: 'Catalogue',
      icon: Package,
      collapsible: true,
      items: [page('Products'), page('Discounts')],
    },
    { label: 'Workspace', items: [{ ...page('Settings'), icon: Settings }] },
  ]
}

/** A collapsible group opens by itself when it holds the present page. */
export const Basic: Story<Omit<NavBarProps, 'items'>> = {
  args: { variant: 'subtle', size: 'normal' },
  render: (args) => navBar({ ...args, items: shopLinks('Products'), css: { maxWidth: 'smaller' } }),
}

/** A row scrolls where it has no room, and keeps the present link in view. */
export const Horizontal: Story = {
  render: () =>
    stack(
      { gap: 'huge' },
      navBar({ label: 'Subtle', items: shopLinks('Home'), orientation: 'horizontal' }),
      navBar({
        label: 'Line',
        items: shopLinks('Discounts'),
        orientation: 'horizontal',
        variant: 'line',
      }),
    ),
}
