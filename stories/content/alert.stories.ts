import { alert, type AlertProps, button, grid, link, renderIf, storeOf } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Alert', component: alert } satisfies Meta

export const Basic: Story<AlertProps> = {
  args: { severity: 'info', variant: 'subtle', title: 'Planned maintenance' },
  render: (args) => alert(args, 'Exports pause on Sunday from 02:00 to 03:00.'),
}

export const Looks: Story = {
  render: () =>
    grid(
      { columns: { sm: 1, lg: 3 } },
      (['info', 'success', 'warning', 'error'] as const).map((severity) =>
        (['subtle', 'solid', 'accent'] as const).map((variant) =>
          alert(
            { severity, variant, title: `The ${variant} look` },
            'See ',
            link({ href: '#log' }, 'the log'),
          ),
        ),
      ),
    ),
}

/** `onClose` adds the button. The app takes the alert away. */
export const WithActions: Story = {
  render: () => {
    const isShown = storeOf(true)
    return renderIf(isShown, () =>
      alert(
        {
          severity: 'warning',
          title: 'The card expires this month',
          actions: button({ size: 'small', variant: 'outline', color: 'warning' }, 'Update card'),
          onClose: () => isShown.set(false),
        },
        'Update it to keep the shop open.',
      ),
    )
  },
}
