import { progress, type ProgressProps, stack } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Progress', component: progress } satisfies Meta

export const Basic: Story<ProgressProps> = {
  args: { label: 'Importing products', value: 64, showValue: true, size: 'normal' },
  render: (args) => progress({ ...args, css: { maxWidth: 'small' } }),
}

/** Without a value it shows only that work is under way. */
export const Looks: Story = {
  render: () =>
    stack(
      { gap: 'large', css: { maxWidth: 'small' } },
      progress({
        label: 'Files',
        value: 3,
        max: 8,
        valueText: '3 of 8',
        showValue: true,
        size: 'small',
      }),
      progress({ label: 'Storage', value: 96, showValue: true, color: 'danger', size: 'large' }),
      progress({ label: 'Connecting' }),
    ),
}
