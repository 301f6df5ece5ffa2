import { Share2 } from 'lucide'
import {
  box,
  button,
  flex,
  formControl,
  grid,
  inputField,
  popover,
  type PopoverProps,
  stack,
  storeOf,
  text,
} from 'tinct-ui'
import type { Meta, Story } from '../story.js'
import { clickToOpen } from './play.js'

export default { title: 'Overlays/Popover', component: popover } satisfies Meta

export const Basic: Story<PopoverProps> = {
  args: { title: 'Share this report', placement: 'bottom-start', arrow: true },
  render: (args) =>
    box(
      { css: { minHeight: '16rem' } },
      popover(
        { ...args, trigger: button({ variant: 'outline', icon: Share2 }, 'Share') },
        (close) =>
          stack(
            { gap: 'small' },
            formControl(
              { label: 'Email', helperText: 'They get a link to view, not to edit.' },
              inputField({ type: 'email' }),
            ),
            flex({ justify: 'flex-end' }, button({ size: 'small', onClick: close }, 'Send link')),
          ),
      ),
    ),
  play: clickToOpen('Share', 'dialog'),
}

/** Where there is no room, it flips to the other side and shifts along the anchor. */
export const Placements: Story = {
  render: () => {
    const sides = ['top', 'right', 'bottom', 'left'] as const
    const placements = sides.flatMap((side) => [`${side}-start`, side, `${side}-end`] as const)
    return grid(
      { columns: 3, gap: 'smaller', css: { maxWidth: 'small', margin: 'full auto' } },
      placements.map((placement) =>
        popover(
          {
            trigger: button({ variant: 'outline', size: 'small' }, placement),
            placement,
            arrow: true,
            size: 'small',
          },
          () => `Placed at ${placement}`,
        ),
      ),
    )
  },
  play: clickToOpen('top', 'dialog'),
}

/** With `anchor` and `open`, it can point at anything. */
export const SeparateAnchor: Story = {
  render: () => {
    const open = storeOf(false)
    const total = text({ variant: 'strong', size: 'large' }, '€1,280.00')
    return flex(
      { gap: 'giant', align: 'baseline', css: { minHeight: '10rem' } },
      button({ variant: 'link', onClick: () => open.set(true) }, 'What changed?'),
      total,
      popover(
        { anchor: total, open, arrow: true, title: 'New total' },
        () => 'Shipping is now included.',
      ),
    )
  },
  play: clickToOpen('What changed?', 'dialog'),
}
