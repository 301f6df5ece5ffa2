import { CreditCard, Truck, Undo2 } from 'lucide'
import { accordion, type AccordionItem, type AccordionProps, grid } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Navigation/Accordion', component: accordion } satisfies Meta

const items: AccordionItem[] = [
  {
    value: 'shipping',
    label: 'When does an order ship?',
    icon: Truck,
    content: () => 'On the same day, if it is placed by noon.',
  },
  {
    value: 'returns',
    label: 'How do returns work?',
    icon: Undo2,
    content: () => 'Print a label within 30 days.',
  },
  {
    value: 'payment',
    label: 'Which cards are taken?',
    icon: CreditCard,
    content: () => 'All major ones.',
  },
]

/** The browser's search finds text in a closed section, and opens it. */
export const Basic: Story<Omit<AccordionProps, 'items'>> = {
  args: { variant: 'line', size: 'normal' },
  render: (args) => accordion({ ...args, items, value: 'shipping', css: { maxWidth: 'normal' } }),
}

/** With `multiple`, the value lists the open sections. */
export const Framed: Story = {
  render: () =>
    grid(
      { columns: { sm: 1, md: 2 }, align: 'start', gap: 'huge' },
      accordion({ items, variant: 'outline', value: 'shipping' }),
      accordion({ items, variant: 'separated', multiple: true, value: ['returns', 'payment'] }),
    ),
}
