import { flex, spinner, type SpinnerProps, text } from 'tinct-ui'
import { schemes } from '../schemes.js'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Spinner', component: spinner } satisfies Meta

export const Basic: Story<SpinnerProps> = {
  args: { size: 'normal', color: 'primary' },
  render: (args) => spinner(args),
}

export const Sizes: Story = {
  render: () =>
    flex(
      { gap: 'normal', align: 'center' },
      spinner({ size: 'small' }),
      spinner({ size: 'normal' }),
      spinner({ size: 'large' }),
    ),
}

export const Colors: Story = {
  render: () =>
    flex(
      { gap: 'normal' },
      schemes.map((color) => spinner({ color })),
    ),
}

/** Where a text says the same, hide the spinner from screen readers. */
export const WithText: Story = {
  render: () =>
    flex(
      { role: 'status', gap: 'smaller', align: 'center' },
      spinner({ size: 'small', color: 'primary', 'aria-hidden': true }),
      text({ size: 'small', variant: 'muted' }, 'Fetching your orders…'),
    ),
}
