import { House } from 'lucide'
import { breadcrumb, type BreadcrumbProps } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Navigation/Breadcrumb', component: breadcrumb } satisfies Meta

const items = [
  { label: 'Home', href: '#home', icon: House },
  { label: 'Catalogue', href: '#catalogue' },
  { label: 'Furniture', href: '#furniture' },
  { label: 'Shelves', href: '#shelves' },
  { label: 'Oak shelf' },
]

export const Basic: Story<Omit<BreadcrumbProps, 'items'>> = {
  args: { size: 'normal' },
  render: (args) => breadcrumb({ ...args, items }),
}

/** A button shows what `maxItems` leaves out. */
export const Folded: Story = {
  render: () => breadcrumb({ items, maxItems: 3 }),
}
