import { expect } from 'storybook/test'
import { link, visuallyHidden, type VisuallyHiddenProps } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Visually hidden', component: visuallyHidden } satisfies Meta

/** Screen readers call this link "Read more about returns". */
export const Basic: Story<VisuallyHiddenProps> = {
  render: (args) => link({ href: '#returns' }, 'Read more', visuallyHidden(args, ' about returns')),
  play: async ({ canvas }) => {
    await expect(canvas.getByRole('link')).toHaveAccessibleName('Read more about returns')
  },
}
