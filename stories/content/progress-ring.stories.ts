import { flex, progressRing, type ProgressRingProps } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Progress ring', component: progressRing } satisfies Meta

export const Basic: Story<ProgressRingProps> = {
  args: { label: 'Storage', value: 64, showValue: true, size: 'normal' },
  render: (args) => progressRing(args),
}

export const Looks: Story = {
  render: () =>
    flex(
      { gap: 'large', align: 'center', wrap: 'wrap' },
      progressRing({ label: 'Waiting', size: 'small' }),
      progressRing({ label: 'Not begun', value: 0, showValue: true, size: 'small' }),
      progressRing({ label: 'Done', value: 100, showValue: true, color: 'success' }),
      progressRing({
        label: 'Tasks',
        value: 5,
        max: 8,
        valueText: '5/8',
        showValue: true,
        size: 'large',
      }),
    ),
}
