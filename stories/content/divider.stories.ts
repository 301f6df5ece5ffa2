import { divider, type DividerProps, flex, stack, text } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Divider', component: divider } satisfies Meta

export const Basic: Story<DividerProps> = {
  args: { align: 'center' },
  render: (args) => divider(args, 'or'),
}

export const Looks: Story = {
  render: () =>
    stack(
      divider({ align: 'start' }, 'Yesterday'),
      flex({ gap: 'small' }, text('Draft'), divider({ orientation: 'vertical' }), text('3 pages')),
      divider(),
    ),
}
