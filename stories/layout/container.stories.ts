import { container, type ContainerProps, stack } from 'tinct-ui'
import type { Meta, Story } from '../story.js'
import { tile } from './tile.js'

export default { title: 'Layout/Container', component: container } satisfies Meta

export const Basic: Story<ContainerProps> = {
  args: { size: 'small' },
  render: (args) => container(args, tile('Centred, and clear of the edges')),
}

export const Sizes: Story = {
  render: () =>
    stack(
      container({ size: 'small' }, tile('Small, for reading')),
      container({ size: 'normal' }, tile('Normal')),
      container({ size: 'large' }, tile('Large, for a dashboard')),
    ),
}
