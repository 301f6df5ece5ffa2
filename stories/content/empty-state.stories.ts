import { PackageOpen, Plus } from 'lucide'
import { button, emptyState, type EmptyStateProps } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Empty state', component: emptyState } satisfies Meta

/** Its children are the actions that would fill the place. */
export const Basic: Story<EmptyStateProps> = {
  args: {
    title: 'No products yet',
    description: 'Add the first one, or import a list from a spreadsheet.',
    variant: 'outline',
    size: 'normal',
  },
  render: (args) =>
    emptyState(
      { ...args, icon: PackageOpen },
      button({ icon: Plus }, 'Add a product'),
      button({ variant: 'outline', color: 'neutral' }, 'Import'),
    ),
}
