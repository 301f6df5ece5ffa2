import { expect, screen, waitFor } from 'storybook/test'
import {
  button,
  draftOf,
  flex,
  formControl,
  inputField,
  modal,
  type ModalProps,
  openAlert,
  openConfirm,
  openModal,
  stack,
  storeOf,
  text,
} from 'tinct-ui'
import type { Meta, Story } from '../story.js'
import { clickToOpen } from './play.js'

export default { title: 'Overlays/Modal', component: modal } satisfies Meta

export const Basic: Story<ModalProps> = {
  args: {
    title: 'Rename project',
    description: 'Links to the old name keep working.',
    size: 'normal',
    placement: 'center',
  },
  render: (args) => {
    const open = storeOf(false)
    const footer = (close: () => void) => [
      button({ variant: 'outline', color: 'neutral', onClick: () => close() }, 'Cancel'),
      button({ onClick: () => close() }, 'Rename'),
    ]
    return [
      button({ onClick: () => open.set(true) }, 'Rename…'),
      modal({ ...args, open, footer }, () =>
        formControl({ label: 'Name' }, inputField({ value: 'Apollo' })),
      ),
    ]
  },
  play: clickToOpen('Rename…', 'dialog'),
}

/** The body scrolls between the title and the footer. */
export const LongContent: Story = {
  render: () => {
    const clause =
      'You keep all rights to what you upload. We store it only to show it to you and to those whom you invite, and delete it within thirty days of your asking.'
    const open = () =>
      openModal(
        { title: 'Terms of use', footer: (close) => button({ onClick: () => close() }, 'Accept') },
        () => stack(Array.from({ length: 14 }, (_, index) => text(`${index + 1}. ${clause}`))),
      )
    return button({ variant: 'outline', onClick: open }, 'Read the terms')
  },
  play: clickToOpen('Read the terms', 'dialog'),
}

export const SizesAndPlacements: Story = {
  render: () => {
    const sizes = ['small', 'normal', 'large', 'huge', 'full'] as const
    const placements = ['top', 'center', 'bottom', 'stretch'] as const
    const opener = (title: string, props: Pick<ModalProps, 'size' | 'placement'>) =>
      button(
        {
          variant: 'outline',
          onClick: () => openModal({ title, ...props }, () => 'Press Escape to close.'),
        },
        title,
      )
    return stack(
      flex(
        { gap: 'smaller', wrap: 'wrap' },
        sizes.map((size) => opener(size, { size })),
      ),
      flex(
        { gap: 'smaller', wrap: 'wrap' },
        placements.map((placement) => opener(placement, { placement })),
      ),
    )
  },
}

/** `openConfirm` resolves to the answer. The focus starts on the harmless choice. */
export const Confirm: Story = {
  render: () => {
    const status = storeOf('')
    async function remove() {
      const sure = await openConfirm(
        { title: 'Delete Apollo?', confirmLabel: 'Delete', color: 'danger' },
        'Its 24 files go with it. This cannot be undone.',
      )
      status.set(sure ? 'Deleted.' : 'Kept.')
    }
    return flex(
      { gap: 'small', align: 'center' },
      button({ color: 'danger', variant: 'outline', onClick: remove }, 'Delete project'),
      text({ role: 'status' }, status),
    )
  },
  play: clickToOpen('Delete project', 'alertdialog'),
}

export const Alert: Story = {
  render: () =>
    button(
      {
        variant: 'outline',
        onClick: () =>
          openAlert(
            { title: 'You were signed out' },
            'Sign in again to go on. Your draft is safe.',
          ),
      },
      'Sign out',
    ),
  play: clickToOpen('Sign out', 'alertdialog'),
}

/** `beforeClose` can keep it open, here by asking while there are edits. */
export const UnsavedChanges: Story = {
  render: () => {
    const name = storeOf('Apollo')
    function edit() {
      const draft = draftOf(name)
      return openModal(
        {
          title: 'Rename project',
          beforeClose: () =>
            !draft.isDirty.current ||
            openConfirm(
              { title: 'Discard your changes?', confirmLabel: 'Discard' },
              'The new name has not been saved.',
            ),
          footer: (close) => button({ onClick: () => draft.commit().then(() => close()) }, 'Save'),
        },
        () => formControl({ label: 'Name' }, inputField({ value: draft })),
      )
    }
    return button({ variant: 'outline', onClick: edit }, 'Rename ', name)
  },
  play: async (context) => {
    await clickToOpen('Rename Apollo', 'dialog')(context)
    await context.userEvent.keyboard('2{Escape}')
    await waitFor(() => expect(screen.getByRole('alertdialog')).toBeVisible())
  },
}
