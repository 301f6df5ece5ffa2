import { House, Package, ReceiptText } from 'lucide'
import { expect, screen, waitFor } from 'storybook/test'
import { appFrame, type AppFrameProps, avatar, card, dataList, heading, navBar } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default {
  title: 'Navigation/App frame',
  component: appFrame,
  parameters: { layout: 'fullscreen' },
} satisfies Meta

/** Below `md` the sidebar becomes a drawer, and below `xl` the aside moves under the content. */
export const Basic: Story<AppFrameProps> = {
  args: { brand: 'Quayside', size: 'normal' },
  render: (args) =>
    appFrame(
      {
        ...args,
        actions: avatar({ name: 'Store Manager', size: 'small' }),
        navigation: () =>
          navBar({
            items: [
              { label: 'Home', href: '#home', icon: House },
              { label: 'Orders', href: '#orders', icon: ReceiptText, 'aria-current': 'page' },
              { label: 'Products', href: '#products', icon: Package },
            ],
          }),
        asideLabel: 'Details',
        aside: dataList({
          orientation: 'vertical',
          items: [
            { label: 'Ships to', value: 'Lisbon' },
            { label: 'Warehouse', value: 'Porto' },
          ],
        }),
      },
      heading({ level: 1, size: 'larger' }, 'Order Q-4821'),
      card({ title: 'Items' }, 'One oak shelf'),
    ),
  // A phone has a drawer to show.
  play: async ({ canvas, userEvent }) => {
    const opener = canvas.queryByRole('button', { name: 'Navigation' })
    if (opener) await userEvent.click(opener)
    await waitFor(() => expect(screen.getByRole('link', { name: 'Orders' })).toBeVisible())
  },
}
