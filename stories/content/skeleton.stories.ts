import { flex, paper, skeleton, type SkeletonProps, stack } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Skeleton', component: skeleton } satisfies Meta

export const Basic: Story<SkeletonProps> = {
  args: { variant: 'text', lines: 3 },
  render: (args) => skeleton(args),
}

/** A line is as high as one of the text that it stands in for. */
export const Placeholder: Story = {
  render: () =>
    paper(
      { 'aria-busy': true, css: { maxWidth: 'small' } },
      stack(
        flex(
          { gap: 'small', align: 'center' },
          skeleton({ variant: 'circle' }),
          skeleton({ lines: 2, width: 'tiny' }),
        ),
        skeleton({ variant: 'block', height: 120 }),
        skeleton({ lines: 3 }),
      ),
    ),
}
