import { Bold, Italic, Link, Strikethrough } from 'lucide'
import { expect, screen, waitFor } from 'storybook/test'
import { button, flex, tooltip, type TooltipProps } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Overlays/Tooltip', component: tooltip } satisfies Meta

const hoverToShow: Story['play'] = async ({ canvas, userEvent }) => {
  await userEvent.hover(canvas.getAllByRole('button')[0] as HTMLElement)
  await waitFor(() => expect(screen.getByRole('tooltip')).toBeVisible(), { timeout: 10_000 })
}

/** It shows on hover, on keyboard focus and on a long press. */
export const Basic: Story<Partial<TooltipProps>> = {
  args: { placement: 'top', arrow: true },
  render: (args) =>
    flex(
      { justify: 'center', css: { padding: 'giant' } },
      tooltip(
        { ...args, trigger: button({ variant: 'outline' }, 'Archive') },
        'Hides it from lists. You can bring it back.',
      ),
    ),
  play: hoverToShow,
}

/** Once one shows, its neighbours show with no delay. */
export const Toolbar: Story = {
  render: () =>
    flex(
      { gap: 'tiny', css: { paddingBottom: 'giant' } },
      Object.entries({ Bold, Italic, Strikethrough, Link }).map(([name, icon]) =>
        tooltip(
          {
            trigger: button({ variant: 'ghost', color: 'neutral', icon, 'aria-label': name }),
            placement: 'bottom',
          },
          name,
        ),
      ),
    ),
  play: hoverToShow,
}
