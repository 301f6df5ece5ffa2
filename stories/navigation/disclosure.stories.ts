import { checkbox, disclosure, type DisclosureProps } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Navigation/Disclosure', component: disclosure } satisfies Meta

export const Basic: Story<DisclosureProps> = {
  args: { label: 'Advanced options', open: true, size: 'normal' },
  render: (args) => disclosure(args, checkbox('Skip rows that are already there')),
}
