import { Check, Lock } from 'lucide'
import { badge, type BadgeProps, flex, stack } from 'tinct-ui'
import { schemes } from '../schemes.js'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Badge', component: badge } satisfies Meta

export const Basic: Story<BadgeProps> = {
  args: { color: 'success', variant: 'subtle', size: 'normal', dot: true },
  render: (args) => badge(args, 'Shipped'),
}

export const Looks: Story = {
  render: () =>
    stack(
      (['subtle', 'solid', 'outline'] as const).map((variant) =>
        flex(
          { gap: 'smaller', wrap: 'wrap' },
          schemes.map((color) => badge({ variant, color }, color)),
        ),
      ),
      flex(
        { gap: 'smaller', align: 'center', wrap: 'wrap' },
        badge({ size: 'small', variant: 'solid', color: 'danger' }, 12),
        badge({ icon: Lock }, 'Private'),
        badge({ size: 'large', color: 'success', icon: Check }, 'Verified'),
      ),
    ),
}
