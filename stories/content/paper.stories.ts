import { paper, type PaperProps } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Paper', component: paper } satisfies Meta

/** A surface and its padding. A `card` adds a title, actions and a footer. */
export const Basic: Story<PaperProps> = {
  args: { variant: 'outline', size: 'normal' },
  render: (args) => paper(args, 'Anything can lie on it.'),
}
