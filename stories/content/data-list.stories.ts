import { badge, dataList, type DataListProps, formatCurrency, formatDate } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Data list', component: dataList } satisfies Meta

/** A value that is missing shows as a dash. */
export const Basic: Story<Omit<DataListProps, 'items'>> = {
  args: { orientation: 'horizontal', variant: 'plain', size: 'normal' },
  render: (args) =>
    dataList({
      ...args,
      items: [
        { label: 'Status', value: badge({ color: 'success', dot: true }, 'Shipped') },
        { label: 'Ordered on', value: formatDate('2025-06-24', { dateStyle: 'long' }) },
        { label: 'Total', value: formatCurrency(248, 'EUR') },
        { label: 'Note', value: undefined },
      ],
      css: { maxWidth: 'small' },
    }),
}
