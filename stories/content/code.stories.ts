import { code, type CodeProps, text } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Code', component: code } satisfies Meta

export const Basic: Story<CodeProps> = {
  args: { color: 'neutral' },
  render: (args) => text('Call ', code(args, 'setTheme(dark)'), ' to theme the page.'),
}
