import { stack, text, type TextProps } from 'tinct-ui'
import { schemes } from '../schemes.js'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Text', component: text } satisfies Meta

const paragraph =
  'Your order left the warehouse this morning and should reach you on Thursday. If nobody is in, ' +
  'the driver will take it to the nearest pick-up point, where it waits for seven days.'

export const Basic: Story<TextProps> = {
  args: { variant: 'plain', size: 'normal' },
  render: (args) => text({ ...args, css: { maxWidth: 'large' } }, paragraph),
}

export const Variants: Story = {
  render: () =>
    stack(
      { gap: 'smaller' },
      text({ variant: 'strong' }, 'Strong, for what matters more'),
      text('Plain, for most text'),
      text({ variant: 'muted' }, 'Muted, for what matters less'),
    ),
}

export const Sizes: Story = {
  render: () =>
    stack(
      { gap: 'smaller' },
      text({ size: 'large' }, 'Large, for an introduction'),
      text({ size: 'normal' }, 'Normal, for reading'),
      text({ size: 'small' }, 'Small, beside controls'),
      text({ size: 'tiny' }, 'Tiny, for a caption'),
    ),
}

export const Colors: Story = {
  render: () =>
    stack(
      { gap: 'smaller' },
      schemes.map((color) => text({ color }, `Text in ${color}`)),
    ),
}

export const Clamped: Story<TextProps> = {
  args: { lines: 2 },
  render: (args) => text({ ...args, css: { maxWidth: 'small' } }, paragraph),
}
