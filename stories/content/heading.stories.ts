import { heading, type HeadingProps, stack } from 'tinct-ui'
import { schemes } from '../schemes.js'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Heading', component: heading } satisfies Meta

const levels = [1, 2, 3, 4, 5, 6] as const
const sizes = ['giant', 'huge', 'larger', 'large', 'normal', 'small', 'smaller'] as const

export const Basic: Story<HeadingProps> = {
  args: { level: 2 },
  render: (args) => heading(args, 'Your week at a glance'),
}

export const Levels: Story = {
  render: () => stack(levels.map((level) => heading({ level }, `A heading of level ${level}`))),
}

/** Choose the level for the page's outline, and the size for the eye. */
export const Sizes: Story = {
  render: () => stack(sizes.map((size) => heading({ size }, `A ${size} heading`))),
}

export const Colors: Story = {
  render: () =>
    stack(
      { gap: 'smaller' },
      schemes.map((color) => heading({ color, size: 'normal' }, `A heading in ${color}`)),
    ),
}
