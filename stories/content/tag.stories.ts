import { MapPin } from 'lucide'
import { expect } from 'storybook/test'
import { flex, renderEach, storeOf, tag, type TagProps } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Tag', component: tag } satisfies Meta

export const Basic: Story<TagProps> = {
  args: { variant: 'subtle', size: 'normal', color: 'neutral' },
  render: (args) => tag({ ...args, icon: MapPin }, 'Lisbon'),
}

/** When a tag goes, the focus moves to its neighbour. */
export const Removable: Story = {
  render: () => {
    const filters = storeOf(['In stock', 'Oak', 'Under €200', 'Ships today'])
    return flex(
      { gap: 'smaller', wrap: 'wrap' },
      renderEach(filters, { key: (name) => name }, (filter) =>
        tag({ color: 'primary', onRemove: () => filter.remove() }, filter),
      ),
      tag({ variant: 'outline' }, 'Outline'),
      tag({ variant: 'solid' }, 'Solid'),
    )
  },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Remove Oak' }))
    await expect(canvas.getByRole('button', { name: 'Remove Under €200' })).toHaveFocus()
  },
}
