import { Bell, CalendarDays, CircleCheck, Heart } from 'lucide'
import { flex, icon, type IconProps, stack, text } from 'tinct-ui'
import { schemes } from '../schemes.js'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Icon', component: icon } satisfies Meta

export const Basic: Story<IconProps> = {
  args: { label: 'Notifications', size: 'large' },
  render: (args) => icon(args, Bell),
}

export const Sizes: Story = {
  render: () =>
    flex(
      { gap: 'normal', align: 'center' },
      icon({ size: 'small' }, Heart),
      icon({ size: 'normal' }, Heart),
      icon({ size: 'large' }, Heart),
    ),
}

export const Colors: Story = {
  render: () =>
    flex(
      { gap: 'normal' },
      schemes.map((color) => icon({ color, size: 'large' }, CircleCheck)),
    ),
}

/** With no size and no colour, it takes those of the text around it. */
export const InText: Story = {
  render: () =>
    stack(
      { gap: 'smaller' },
      text({ size: 'large' }, icon(CalendarDays), ' Due on Friday'),
      text({ size: 'small', variant: 'muted' }, icon(CalendarDays), ' Due on Friday'),
    ),
}
