import { avatarGroup, type AvatarGroupProps } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Avatar group', component: avatarGroup } satisfies Meta

const items = ['Customer Care', 'Night Shift', 'Packing', 'Returns', 'Sales'].map((name) => ({
  name,
}))

/** A count stands for those beyond `max`. Give `total` if the list holds only the first ones. */
export const Basic: Story<AvatarGroupProps> = {
  args: { items, max: 3, size: 'normal' },
  render: (args) => avatarGroup({ ...args, 'aria-label': 'Teams' }),
}
