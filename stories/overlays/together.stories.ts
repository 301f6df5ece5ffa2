import { expect, screen, waitFor } from 'storybook/test'
import { closeAllToasts, onCleanup } from 'tinct-ui'
import type { Meta, Story } from '../story.js'
import { stackedOverlays } from './stacked.js'

export default { title: 'Overlays/Together' } satisfies Meta

/** All take the dark theme of their opener. Escape closes one at a time, and F8 reaches the toast. */
export const Stacked: Story = {
  render: () => {
    onCleanup(closeAllToasts)
    return stackedOverlays()
  },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Open customer' }))
    await userEvent.keyboard('{Enter}{Enter}{Enter}{Enter}')
    await userEvent.hover(screen.getByRole('menuitem', { name: 'Publish' }))
    for (const role of ['tooltip', 'status']) {
      await waitFor(() => expect(screen.getByRole(role)).toBeVisible(), { timeout: 10_000 })
    }
  },
}
