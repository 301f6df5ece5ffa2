import { button, flex, type FlexProps, heading } from 'tinct-ui'
import type { Meta, Story } from '../story.js'
import { tile } from './tile.js'

export default { title: 'Layout/Flex', component: flex } satisfies Meta

export const Basic: Story<FlexProps> = {
  args: { direction: 'row', gap: 'small', align: 'center', justify: 'start', wrap: 'wrap' },
  render: (args) =>
    flex(args, tile('One'), tile({ css: { paddingBlock: 'huge' } }, 'Two'), tile('Three')),
}

export const Toolbar: Story = {
  render: () =>
    flex(
      { align: 'center', justify: 'space-between', gap: 'normal', wrap: 'wrap' },
      heading('Invoices'),
      flex(
        { gap: 'smaller' },
        button({ variant: 'outline', color: 'neutral' }, 'Export'),
        button('New invoice'),
      ),
    ),
}

/** A column on a phone, and a row from `md` up. */
export const Responsive: Story = {
  render: () =>
    flex(
      { direction: { sm: 'column', md: 'row' }, gap: 'small' },
      ['Plan', 'Build', 'Ship'].map((step) => tile({ css: { flex: 1 } }, step)),
    ),
}
