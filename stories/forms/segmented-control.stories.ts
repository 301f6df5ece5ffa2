import { LayoutGrid, List } from 'lucide'
import { button, flex, icon, segmentedControl, type SegmentedControlProps, stack } from 'tinct-ui'
import type { Meta, Story } from '../story.js'
import { errorOf, sizes } from './choice-samples.js'

export default { title: 'Forms/Segmented control', component: segmentedControl } satisfies Meta

const period = { items: ['Day', 'Week', 'Month'], value: 'Week', 'aria-label': 'Period' }

/** A radio group for a few short items. */
export const Basic: Story<SegmentedControlProps<string>> = {
  args: { ...period, size: 'normal' },
  render: (args) => segmentedControl(args),
}

/** Each size lines up with the button of that size. */
export const SizesAndStates: Story = {
  render: () =>
    stack(
      sizes.map((size) =>
        flex(
          { gap: 'smaller', wrap: 'wrap' },
          segmentedControl({ ...period, size }),
          button({ size, variant: 'outline' }, 'Export'),
        ),
      ),
      flex(
        { css: { flexWrap: 'wrap', alignItems: 'start', gap: 'normal' } },
        segmentedControl({
          items: ['List', 'Grid'],
          value: 'List',
          itemLabel: (label) =>
            icon({ label, size: 'small' }, label === 'List' ? List : LayoutGrid),
          color: 'neutral',
          'aria-label': 'Layout',
        }),
        segmentedControl({ ...period, itemDisabled: (item) => item === 'Month' }),
        segmentedControl({ ...period, readOnly: true }),
        segmentedControl({ ...period, disabled: true }),
        segmentedControl({ ...period, value: null, messages: errorOf('Choose a period') }),
        segmentedControl({ ...period, orientation: 'vertical' }),
      ),
    ),
}
