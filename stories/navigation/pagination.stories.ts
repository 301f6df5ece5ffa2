import { pagination, type PaginationProps, stack } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Navigation/Pagination', component: pagination } satisfies Meta

/** Below `md` it says "Page 7 of 20" in place of the numbers. */
export const Basic: Story<PaginationProps> = {
  args: { value: 7, pageCount: 20, siblings: 1, edges: false, size: 'normal' },
  render: (args) => pagination(args),
}

/** With `hrefOf` the pages are links. */
export const Looks: Story = {
  render: () =>
    stack(
      pagination({ 'aria-label': 'Links', pageCount: 5, hrefOf: (page) => `#page-${page}` }),
      pagination({ 'aria-label': 'Small', value: 48, pageCount: 1200, size: 'small', edges: true }),
      pagination({ 'aria-label': 'Compact', value: 3, pageCount: 20, variant: 'compact' }),
    ),
}
