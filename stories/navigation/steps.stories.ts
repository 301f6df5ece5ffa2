import { button, flex, stack, steps, type StepsProps, storeOf } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Navigation/Steps', component: steps } satisfies Meta

const items = [
  { label: 'Upload', description: 'Choose a file' },
  { label: 'Match', description: 'Name its columns' },
  { label: 'Check', description: 'Mend any errors' },
  { label: 'Import' },
]

export const Basic: Story<Omit<StepsProps, 'items'>> = {
  args: { value: 1, orientation: 'horizontal', size: 'normal' },
  render: (args) => steps({ ...args, items }),
}

/** The app moves forward, and `selectable: 'done'` lets the user go back. */
export const Wizard: Story = {
  render: () => {
    const step = storeOf(2)
    const next = step.handle((index) => (index + 1) % (items.length + 1))
    return stack(
      { gap: 'huge' },
      steps({ items, value: step, selectable: 'done' }),
      steps({
        items: items.map((item, index) => ({ ...item, invalid: index === 1 })),
        value: step,
        orientation: 'vertical',
      }),
      flex(button({ onClick: () => next() }, 'Continue')),
    )
  },
}
