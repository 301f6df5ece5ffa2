import { h, paper, stack, type StackProps } from 'tinct-ui'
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
    paper(
      { css: { maxWidth: 'small', padding: 'none' } },
      stack(
        {
          as: 'ul',
          gap: 'none',
          css: {
            fontSize: 'small',
            '& > li': { paddingBlock: 'small', paddingInline: 'normal' },
            '& > li + li': {
              borderTopStyle: 'solid',
              borderTopWidth: 'normal',
              borderColor: 'border',
            },
          },
        },
        ['Profile', 'Notifications', 'Billing'].map((name) => h.li(name)),
      ),
    ),
}
