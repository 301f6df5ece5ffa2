import { codeBlock, type CodeBlockProps } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Code block', component: codeBlock } satisfies Meta

const sample = `const count = storeOf(0)
const add = count.handle((value) => value + 1)

mount(document.body, () => button({ onClick: () => add() }, 'Clicks: ', count))`

export const Basic: Story<CodeBlockProps> = {
  args: { wrap: false, copyable: true },
  render: (args) => codeBlock(args, sample),
}
