import {
  button,
  closeAllToasts,
  flex,
  onCleanup,
  toast,
  toastPromise,
  type ToastProps,
} from 'tinct-ui'
import type { Meta, Story } from '../story.js'
import { clickToOpen } from './play.js'

export default {
  title: 'Overlays/Toast',
  component: toast,
  // A toast outlives the view that raised it, and so it would the story.
  decorators: (story) => {
    onCleanup(closeAllToasts)
    return story()
  },
} satisfies Meta

/** F8 takes the focus to the newest toast, and back. */
export const Basic: Story<ToastProps> = {
  args: { severity: 'success', placement: 'bottom-end', title: 'Invoice sent' },
  render: (args) =>
    button({ onClick: () => toast(args, 'A copy is in your outbox.') }, 'Send invoice'),
  play: clickToOpen('Send invoice', 'status'),
}

export const Severities: Story = {
  render: () => {
    function raiseAll() {
      const duration = 'sticky'
      toast({ severity: 'info', duration }, 'A new version is ready.')
      toast({ severity: 'success', duration }, 'Saved.')
      toast(
        { severity: 'warning', duration, title: 'Storage is almost full' },
        '9.6 of 10 GB are in use.',
      )
      toast(
        { severity: 'error', duration, action: { label: 'Retry', onClick: raiseAll } },
        'The upload failed.',
      )
    }
    return button({ variant: 'outline', onClick: raiseAll }, 'Show all')
  },
  play: clickToOpen('Show all', 'alert'),
}

export const Placements: Story = {
  render: () => {
    const placements = [
      'top-start',
      'top',
      'top-end',
      'bottom-start',
      'bottom',
      'bottom-end',
    ] as const
    return flex(
      { gap: 'smaller', wrap: 'wrap' },
      placements.map((placement) =>
        button(
          { variant: 'outline', onClick: () => toast({ placement }, `Placed at ${placement}`) },
          placement,
        ),
      ),
    )
  },
}

export const FollowingAPromise: Story = {
  render: () => {
    const upload = () => new Promise<number>((resolve) => setTimeout(resolve, 4000, 3))
    const onClick = () =>
      toastPromise(upload(), {
        pending: 'Uploading…',
        done: (count) => `${count} files uploaded.`,
        failed: () => 'The upload failed.',
      })
    return button({ variant: 'outline', onClick }, 'Upload')
  },
  play: clickToOpen('Upload', 'status'),
}

/** Four show at a time and twenty wait. Beyond that, the oldest that waits is dropped. */
export const Burst: Story = {
  render: () => {
    function burst() {
      for (let count = 1; count <= 1000; count++) toast({ duration: 1500 }, `Message ${count}`)
    }
    return flex(
      { gap: 'smaller' },
      button({ variant: 'outline', onClick: burst }, 'Raise 1,000'),
      button({ variant: 'ghost', onClick: closeAllToasts }, 'Close all'),
    )
  },
}
