import { Bot } from 'lucide'
import { avatar, avatarGroup, type AvatarProps, flex, stack } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Avatar', component: avatar } satisfies Meta

const teams = ['Customer Care', 'Night Shift', 'Packing', 'Quality Control', 'Returns', 'Sales']

/** The name gives the initials and the colour. */
export const Basic: Story<AvatarProps> = {
  args: { name: 'Customer Care', size: 'normal', shape: 'circle', variant: 'subtle' },
  render: (args) => avatar(args),
}

export const Looks: Story = {
  render: () => {
    const picture =
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path fill="#f6b35c" d="M0 0h8v8H0z"/><path fill="#25566b" d="M0 8l3-5 2 3 1-1 2 3z"/></svg>'
    const row = { gap: 'small', align: 'center', wrap: 'wrap' } as const
    return stack(
      flex(
        row,
        (['tiny', 'small', 'normal', 'large', 'huge'] as const).map((size) =>
          avatar({ name: 'Night Shift', size }),
        ),
      ),
      flex(
        row,
        avatar({ name: 'Alpine Office', src: `data:image/svg+xml,${encodeURIComponent(picture)}` }),
        avatar({ name: 'Help Desk', status: { color: 'success', label: 'online' } }),
        avatar({ name: 'Importer', icon: Bot, shape: 'square', variant: 'solid' }),
        avatar({ name: '東京支店' }),
        avatar(),
      ),
      avatarGroup({ 'aria-label': 'Teams', items: teams.map((name) => ({ name })), max: 4 }),
    )
  },
}
