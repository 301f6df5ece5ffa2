import { grid, type GridProps } from 'tinct-ui'
import type { Meta, Story } from '../story.js'
import { tile } from './tile.js'

export default { title: 'Layout/Grid', component: grid } satisfies Meta

function tiles(count: number) {
  return Array.from({ length: count }, (_, index) => tile(index + 1))
}

export const Basic: Story<GridProps> = {
  args: { columns: 3, gap: 'normal' },
  argTypes: { columns: { type: 'number', control: { type: 'number', min: 1, max: 12 } } },
  render: (args) => grid(args, tiles(6)),
}

export const Responsive: Story = {
  render: () => grid({ columns: { sm: 2, md: 4, xl: 8 } }, tiles(8)),
}

/** As many columns as fit, with no breakpoints. */
export const Fitting: Story<GridProps> = {
  args: { minColumnWidth: 'tiny' },
  render: (args) => grid(args, tiles(8)),
}

export const Template: Story = {
  render: () =>
    grid(
      { columns: { sm: 1, md: '12rem 1fr' } },
      tile({ css: { gridColumn: '1 / -1' } }, 'Header'),
      tile('Navigation'),
      tile({ css: { minHeight: '8rem' } }, 'Content'),
    ),
}
