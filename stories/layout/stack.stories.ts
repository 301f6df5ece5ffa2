import { h, stack, type StackProps } from 'tinct-ui'
import { card } from '../card.js'
import type { Meta, Story } from '../story.js'
import { tile } from './tile.js'

export default { title: 'Layout/Stack', component: stack } satisfies Meta

export const Basic: Story<StackProps> = {
  args: { gap: 'normal', align: 'stretch' },
  render: (args) => stack(args, tile('One'), tile('Two'), tile('Three')),
}

/** A child selector draws the lines between the items. */
export const DividedList: Story = {
  render: () =>
    stack(
      {
        as: 'ul',
        gap: 'none',
        css: [
          card,
          {
            maxWidth: 'small',
            padding: 'none',
            fontSize: 'small',
            '& > li': { paddingBlock: 'small', paddingInline: 'normal' },
            '& > li + li': {
              borderTopStyle: 'solid',
              borderTopWidth: 'normal',
              borderColor: 'border',
            },
          },
        ],
      },
      ['Profile', 'Notifications', 'Billing'].map((name) => h.li(name)),
    ),
}
