import { kbd, type KbdProps, text } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Kbd', component: kbd } satisfies Meta

/** `Mod` shows as ⌘ on Apple's systems, and as Ctrl on others. */
export const Basic: Story<KbdProps> = {
  render: (args) =>
    text('Press ', kbd(args, 'Mod+K'), ' to search, and ', kbd(args, 'Esc'), ' to leave.'),
}
