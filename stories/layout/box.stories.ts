import { box, type BoxProps, heading, text } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Layout/Box', component: box } satisfies Meta

export const Basic: Story<BoxProps> = {
  args: { as: 'section' },
  render: (args) =>
    box(
      {
        ...args,
        css: {
          maxWidth: 'small',
          padding: 'larger',
          borderRadius: 'large',
          backgroundColor: 'surfaceMuted',
        },
      },
      heading({ size: 'small' }, 'Storage'),
      text({ size: 'small', variant: 'muted' }, 'You have used 6.2 of 10 GB.'),
    ),
}

/** A style takes the theme's tokens, named conditions and a value for each breakpoint. */
export const Styled: Story = {
  render: () =>
    box(
      {
        css: {
          maxWidth: 'small',
          padding: { sm: 'normal', md: 'huge' },
          borderRadius: 'large',
          backgroundColor: 'primary.main',
          color: 'primary.mainContrast',
          transitionProperty: 'box-shadow',
          transitionDuration: 'normal',
          _hover: { boxShadow: 'glowing' },
        },
      },
      'More padding on a wide screen, and a glow under the pointer.',
    ),
}
