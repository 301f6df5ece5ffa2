import { Inbox, Send, Truck, Undo2 } from 'lucide'
import { badge, stack, type TabItem, tabs, type TabsProps, text } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Navigation/Tabs', component: tabs } satisfies Meta

function orderTabs(): TabItem[] {
  const note = (words: string) => () => text({ size: 'small', variant: 'muted' }, words)
  return [
    {
      value: 'open',
      label: 'Open',
      icon: Inbox,
      badge: badge({ size: 'small' }, 12),
      content: note('Orders that wait to be packed'),
    },
    {
      value: 'packed',
      label: 'Packed',
      icon: Send,
      content: note('Orders that wait for a pickup'),
    },
    { value: 'shipped', label: 'Shipped', icon: Truck, content: note('Orders on their way') },
    { value: 'returned', label: 'Returned', icon: Undo2, disabled: true, content: note('None') },
  ]
}

/** A panel is made when it is first shown, and then keeps its state. */
export const Basic: Story<Omit<TabsProps, 'items'>> = {
  args: {
    label: 'Orders',
    variant: 'line',
    size: 'normal',
    orientation: 'horizontal',
    activation: 'automatic',
    fitted: false,
  },
  render: (args) => tabs({ ...args, items: orderTabs() }),
}

export const Looks: Story = {
  render: () =>
    stack(
      { gap: 'huge' },
      tabs({ label: 'Line', items: orderTabs() }),
      tabs({ label: 'Subtle', items: orderTabs(), variant: 'subtle', size: 'small' }),
      tabs({ label: 'Enclosed', items: orderTabs(), variant: 'enclosed', value: 'shipped' }),
      tabs({ label: 'Vertical', items: orderTabs(), orientation: 'vertical' }),
    ),
}
