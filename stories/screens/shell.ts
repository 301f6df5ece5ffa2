import {
  Bell,
  ChartLine,
  LayoutDashboard,
  LifeBuoy,
  LogOut,
  Package,
  Plus,
  ReceiptText,
  Search,
  Settings,
  Store as Shop,
  Truck,
  Warehouse,
} from 'lucide'
import {
  appFrame,
  avatar,
  badge,
  box,
  breadcrumb,
  button,
  type Child,
  type Command,
  commandPalette,
  emptyState,
  flex,
  heading,
  type IconNode,
  kbd,
  menu,
  menuItem,
  navBar,
  type NavLink,
  paper,
  popover,
  progress,
  stack,
  storeOf,
  text,
  toast,
} from 'tinct-ui'
import { brand, linkTo } from './brand.js'

function sections(present: string): HTMLElement {
  const page = (label: string, icon?: IconNode): NavLink => ({
    ...linkTo(label.toLowerCase()),
    label,
    icon,
    'aria-current': label === present && 'page',
  })
  return navBar({
    label: 'Sections',
    items: [
      page('Overview', LayoutDashboard),
      { ...page('Orders', ReceiptText), badge: badge({ size: 'small' }, 12) },
      {
        label: 'Catalogue',
        icon: Package,
        collapsible: true,
        items: [page('Products'), page('Collections'), page('Discounts')],
      },
      page('Reports', ChartLine),
      {
        label: 'Operations',
        items: [page('Warehouses', Warehouse), page('Shipping', Truck), page('Channels', Shop)],
      },
      { label: 'Workspace', items: [page('Settings', Settings), page('Support', LifeBuoy)] },
    ],
  })
}

function planUsage(): HTMLElement {
  return paper(
    { variant: 'subtle', size: 'small' },
    progress({ label: 'Labels printed', value: 3640, max: 5000, showValue: true, size: 'small' }),
    text({ size: 'tiny', variant: 'muted', css: { marginTop: 'smaller' } }, 'Renews on 1 July'),
  )
}

function commandSearch(): Child {
  const open = storeOf(false)
  const command = (group: string, label: string, icon: IconNode): Command => ({
    group,
    label,
    icon,
    onSelect: () => toast(`You chose “${label}”`),
  })
  const items = [
    command('Create', 'New order', Plus),
    command('Create', 'New product', Package),
    command('Go to', 'Orders', ReceiptText),
    command('Go to', 'Reports', ChartLine),
    command('Go to', 'Settings', Settings),
  ]
  const opener = { color: 'neutral', icon: Search, onClick: () => open.set(true) } as const
  return [
    button(
      {
        ...opener,
        variant: 'outline',
        size: 'small',
        css: { display: { sm: 'none', lg: 'inline-flex' }, paddingInline: 'smaller tiny' },
      },
      text({ as: 'span', variant: 'muted', css: { marginInlineEnd: 'giant' } }, 'Search'),
      kbd({ 'aria-hidden': true }, 'Mod+K'),
    ),
    button({
      ...opener,
      variant: 'ghost',
      size: 'small',
      'aria-label': 'Search',
      css: { display: { lg: 'none' } },
    }),
    commandPalette({ open, items }),
  ]
}

function accountActions(): Child {
  const quiet = { variant: 'ghost', color: 'neutral', size: 'small' } as const
  return [
    popover(
      {
        trigger: button({ ...quiet, icon: Bell, 'aria-label': 'Notifications' }),
        'aria-label': 'Notifications',
        placement: 'bottom-end',
      },
      () => emptyState({ size: 'small', icon: Bell, title: 'You are up to date' }),
    ),
    menu(
      {
        trigger: button(
          { ...quiet, 'aria-label': 'Account', css: { padding: 0, borderRadius: 'full' } },
          avatar({ name: 'Store Manager', size: 'small', color: 'secondary' }),
        ),
        placement: 'bottom-end',
      },
      () => [menuItem({ icon: Settings }, 'Preferences'), menuItem({ icon: LogOut }, 'Sign out')],
    ),
  ]
}

/** The title of a page, with its main actions. */
export function pageHeader(title: string, description: Child, ...actions: Child[]): HTMLElement {
  return flex(
    { justify: 'space-between', align: 'flex-end', wrap: 'wrap', gap: 'normal' },
    stack(
      { gap: 'tiny' },
      heading({ level: 1, size: 'larger' }, title),
      text({ size: 'small', variant: 'muted' }, description),
    ),
    actions.length > 0 && flex({ gap: 'smaller', wrap: 'wrap' }, actions),
  )
}

/** The frame that the screens of a signed-in user share. */
export function shell(page: string, ...content: Child[]): HTMLElement {
  const path = [{ label: 'Northwind Home', ...linkTo('workspace') }, { label: page }]
  return appFrame(
    {
      brand: brand(),
      header: box({ css: { display: { sm: 'none', md: 'block' } } }, breadcrumb({ items: path })),
      actions: [commandSearch(), accountActions()],
      navigation: () => sections(page),
      navigationFooter: planUsage,
    },
    content,
  )
}
