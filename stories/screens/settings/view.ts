import { Bell, Building2, CreditCard, Plus, Users } from 'lucide'
import {
  alert,
  avatar,
  badge,
  button,
  card,
  type Child,
  code,
  copyButton,
  dataList,
  divider,
  flex,
  form,
  formatCurrency,
  formatDate,
  formControl,
  grid,
  heading,
  inputField,
  openConfirm,
  progress,
  selectField,
  stack,
  storeOf,
  submitButton,
  tabs,
  tagsField,
  text,
  toast,
  toggleSwitch,
  validation,
} from 'tinct-ui'
import { pageHeader, shell } from '../shell.js'

const secondary = { variant: 'outline', color: 'neutral' } as const

/** What a group of settings is about, beside them where there is room. */
function topic(title: string, description: string, content: Child): HTMLElement {
  return grid(
    { as: 'section', columns: { sm: 1, xl: '1fr minmax(0, 2.4fr)' }, gap: 'small huge' },
    stack(
      { gap: 'tiny' },
      heading({ size: 'small' }, title),
      text({ size: 'small', variant: 'muted' }, description),
    ),
    content,
  )
}

function topics(...content: Child[]): HTMLElement {
  return stack({ gap: 'huge', css: { paddingTop: 'smaller' } }, content)
}

function profileForm(): HTMLElement {
  const first = {
    name: 'Northwind Home',
    email: 'help@example.com',
    currency: 'Euro' as string | null,
    markets: ['Spain', 'Italy'],
  }
  const check = validation<typeof first>((shop, report) => {
    if (!shop.at('name').data.trim()) report.error(shop.at('name'), 'Enter a name')
  })
  const shop = storeOf(first, { validation: check })
  return form(
    { store: shop, onSubmit: () => void toast({ severity: 'success' }, 'Settings saved') },
    card(
      {
        footer: [
          button({ type: 'reset', variant: 'ghost', color: 'neutral' }, 'Discard'),
          submitButton('Save changes'),
        ],
      },
      flex(
        { align: 'center', gap: 'normal' },
        avatar({ name: shop.at('name'), shape: 'square', size: 'large', color: 'primary' }),
        button({ ...secondary, size: 'small' }, 'Change logo'),
      ),
      grid(
        { columns: { sm: 1, md: 2 }, align: 'start' },
        formControl({ label: 'Shop name', required: true }, inputField({ value: shop.at('name') })),
        formControl(
          { label: 'Support email' },
          inputField({ value: shop.at('email'), type: 'email' }),
        ),
        formControl(
          { label: 'Currency', helperText: 'Used in reports and invoices' },
          selectField({
            items: ['Euro', 'Pound sterling', 'Swiss franc'],
            value: shop.at('currency'),
          }),
        ),
        formControl({ label: 'Markets' }, tagsField({ value: shop.at('markets') })),
      ),
    ),
  )
}

async function confirmClosing(): Promise<void> {
  const isSure = await openConfirm({ title: 'Close this shop?' }, 'Open orders are still shipped')
  if (isSure) toast('The shop closes at the end of the month')
}

function generalSettings(): HTMLElement {
  const shopId = 'shop_7f3a91c2'
  return topics(
    topic('Shop profile', 'This is what customers see on receipts and labels', profileForm()),
    topic(
      'Developers',
      'Quote the id when you call the API or write to support',
      card(
        flex(
          { align: 'center', justify: 'space-between', wrap: 'wrap', gap: 'small' },
          text('Shop id ', code(shopId)),
          copyButton({ value: shopId, size: 'small' }, 'Copy id'),
        ),
        divider(),
        toggleSwitch(
          { labelPosition: 'start', description: 'Orders are neither charged nor shipped' },
          'Test mode',
        ),
      ),
    ),
    topic(
      'Close the shop',
      'Its data is kept for 30 days',
      alert(
        {
          severity: 'error',
          variant: 'accent',
          role: 'note',
          icon: false,
          title: 'This stops all sales at once',
          actions: button(
            { variant: 'outline', color: 'danger', size: 'small', onClick: confirmClosing },
            'Close shop',
          ),
          css: { alignSelf: 'start' },
        },
        'Open orders are still shipped',
      ),
    ),
  )
}

function separated(rows: Child[]): Child {
  return rows.map((row, index) => [index > 0 && divider(), row])
}

function teamSettings(): HTMLElement {
  const teams = [
    { name: 'Store Managers', seats: 2, role: 'Owner' },
    { name: 'Customer Care', seats: 5, role: 'Editor' },
    { name: 'Packing Line', seats: 9, role: 'Viewer' },
  ]
  const rows = teams.map(({ name, seats, role }) =>
    flex(
      { align: 'center', gap: 'small' },
      avatar({ name, 'aria-hidden': true }),
      stack(
        { gap: 'none', css: { flex: 1 } },
        text({ variant: 'strong' }, name),
        text({ variant: 'muted' }, `Seats: ${seats}`),
      ),
      badge({ color: role === 'Owner' ? 'primary' : 'neutral' }, role),
    ),
  )
  const footer = button({ ...secondary, icon: Plus }, 'Add a team')
  return topics(topic('Teams', 'Who can see and change what', card({ footer }, separated(rows))))
}

function notificationSettings(): HTMLElement {
  const setting = (label: string, description: string, value: boolean): Child =>
    toggleSwitch({ labelPosition: 'start', description, value }, label)
  const rows = [
    setting('New orders', 'One message for each order, as it comes in', true),
    setting('Low stock', 'When a product has less than a week left', true),
    setting('Weekly report', 'Revenue and returns, every Monday', false),
  ]
  return topics(topic('Email', 'Changes take effect at once', card(separated(rows))))
}

function billingSettings(): HTMLElement {
  const plan = card(
    { title: 'Growth', level: 3, actions: badge({ color: 'success', dot: true }, 'Active') },
    progress({ label: 'Seats', value: 16, max: 20, valueText: '16 of 20', showValue: true }),
    dataList({
      variant: 'divided',
      items: [
        { label: 'Each month', value: formatCurrency(240, 'EUR') },
        { label: 'Next invoice', value: formatDate('2025-07-01', { dateStyle: 'long' }) },
      ],
    }),
  )
  return topics(topic('Plan', 'What you pay, and what it covers', plan))
}

/** The settings of a shop. */
export function settingsScreen(): HTMLElement {
  return shell(
    'Settings',
    pageHeader('Settings', 'Manage the shop, its teams and its plan'),
    tabs({
      label: 'Settings',
      items: [
        { value: 'general', label: 'General', icon: Building2, content: generalSettings },
        { value: 'teams', label: 'Teams', icon: Users, content: teamSettings },
        {
          value: 'notifications',
          label: 'Notifications',
          icon: Bell,
          content: notificationSettings,
        },
        { value: 'billing', label: 'Billing', icon: CreditCard, content: billingSettings },
      ],
    }),
  )
}
