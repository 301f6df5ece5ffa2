import {
  button,
  drawer,
  type DrawerProps,
  flex,
  formControl,
  inputField,
  openDrawer,
  stack,
  storeOf,
} from 'tinct-ui'
import type { Meta, Story } from '../story.js'
import { clickToOpen } from './play.js'

export default { title: 'Overlays/Drawer', component: drawer } satisfies Meta

export const Basic: Story<DrawerProps> = {
  args: {
    title: 'Edit customer',
    description: 'Changes show on future invoices.',
    edge: 'end',
    size: 'normal',
  },
  render: (args) => {
    const open = storeOf(false)
    const footer = (close: () => void) => [
      button({ variant: 'outline', color: 'neutral', onClick: () => close() }, 'Cancel'),
      button({ onClick: () => close() }, 'Save'),
    ]
    return [
      button({ onClick: () => open.set(true) }, 'Edit customer'),
      drawer({ ...args, open, footer }, () =>
        stack(
          formControl({ label: 'Company' }, inputField({ value: 'Northwind Traders' })),
          formControl(
            { label: 'Billing email' },
            inputField({ type: 'email', value: 'billing@example.com' }),
          ),
        ),
      ),
    ]
  },
  play: clickToOpen('Edit customer', 'dialog'),
}

/** `start` and `end` follow the writing direction. */
export const Edges: Story = {
  render: () => {
    const edges = ['start', 'end', 'top', 'bottom'] as const
    const open = (edge: (typeof edges)[number]) =>
      openDrawer({ title: `From the ${edge}`, edge, size: 'small' }, () => 'Press Escape to close.')
    return flex(
      { gap: 'smaller', wrap: 'wrap' },
      edges.map((edge) => button({ variant: 'outline', onClick: () => open(edge) }, edge)),
    )
  },
  play: clickToOpen('bottom', 'dialog'),
}
