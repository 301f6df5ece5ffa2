import { Ellipsis } from 'lucide'
import { badge, box, button, card, type CardProps, grid, text, token } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Content/Card', component: card } satisfies Meta

export const Basic: Story<CardProps> = {
  args: { title: 'Rotterdam', description: 'Main warehouse', variant: 'outline', size: 'normal' },
  render: (args) =>
    card(
      {
        ...args,
        actions: button({
          variant: 'ghost',
          color: 'neutral',
          size: 'small',
          icon: Ellipsis,
          'aria-label': 'More',
        }),
        footer: button({ size: 'small' }, 'Plan a delivery'),
        css: { maxWidth: 'small' },
      },
      text('Four docks, open around the clock. Most orders leave from here within a day.'),
    ),
}

/** With an `href` the whole card follows its title's link, and controls in it still work. */
export const Linked: Story = {
  render: () =>
    grid(
      { minColumnWidth: 'smaller' },
      (['outline', 'raised', 'subtle'] as const).map((variant) =>
        card({
          variant,
          href: `#${variant}`,
          title: 'Spring collection',
          description: `The ${variant} variant`,
          actions: badge({ color: 'primary' }, 'New'),
          media: box({
            css: {
              height: 96,
              backgroundImage: `linear-gradient(120deg, ${token('colors.primary.main')}, ${token('colors.secondary.main')})`,
            },
          }),
        }),
      ),
    ),
}
