import { ArrowRight, Download, Plus, Settings, Trash2 } from 'lucide'
import { expect } from 'storybook/test'
import { button, type ButtonProps, type Child, flex, stack, storeOf, text, tracker } from 'tinct-ui'
import { schemes } from '../schemes.js'
import type { Meta, Story } from '../story.js'

export default { title: 'Actions/Button', component: button } satisfies Meta

const variants = ['solid', 'outline', 'ghost', 'link'] as const

function row(...children: Child[]) {
  return flex({ gap: 'small', align: 'center', wrap: 'wrap' }, children)
}

export const Basic: Story<ButtonProps> = {
  args: { variant: 'solid', size: 'normal', color: 'primary', loading: false, disabled: false },
  render: (args) => button(args, 'Save changes'),
}

/** Give a view one solid button, for its main action. */
export const Variants: Story<ButtonProps> = {
  render: (args) =>
    row(
      button({ ...args, variant: 'solid' }, 'Publish'),
      button({ ...args, variant: 'outline' }, 'Save draft'),
      button({ ...args, variant: 'ghost' }, 'Preview'),
      button({ ...args, variant: 'link' }, 'Discard'),
    ),
}

export const Sizes: Story<ButtonProps> = {
  render: (args) =>
    row(
      button({ ...args, size: 'small' }, 'Small'),
      button({ ...args, size: 'normal' }, 'Normal'),
      button({ ...args, size: 'large' }, 'Large'),
    ),
}

export const Colors: Story<ButtonProps> = {
  render: (args) =>
    stack(
      variants.map((variant) =>
        row(schemes.map((color) => button({ ...args, variant, color }, color))),
      ),
    ),
}

/** With no text a button is square, and needs an `aria-label`. */
export const Icons: Story<ButtonProps> = {
  render: (args) =>
    row(
      button({ ...args, icon: Plus }, 'New project'),
      button({ ...args, variant: 'outline', endIcon: ArrowRight }, 'Continue'),
      button({ ...args, variant: 'outline', icon: Settings, 'aria-label': 'Settings' }),
      button({ ...args, variant: 'ghost', color: 'danger', icon: Trash2, 'aria-label': 'Delete' }),
    ),
}

export const States: Story = {
  render: () =>
    stack(
      row(variants.map((variant) => button({ variant, disabled: true }, 'Disabled'))),
      row(variants.map((variant) => button({ variant, loading: true }, 'Loading'))),
    ),
}

/** A tracker knows whether a job is running. The button keeps its width and the focus meanwhile. */
export const WhileSaving: Story = {
  render: () => {
    const saving = tracker()
    const saves = storeOf(0)
    const save = saves.handle(async (count) => {
      await saving.track(() => new Promise((resolve) => setTimeout(resolve, 800)))
      return count + 1
    })
    return row(
      button({ loading: saving, onClick: () => save() }, 'Save'),
      text({ role: 'status', size: 'small', variant: 'muted' }, 'Times saved: ', saves),
    )
  },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Save' }))
    await expect(await canvas.findByText('Times saved: 1', {}, { timeout: 5000 })).toBeVisible()
  },
}

/** With an `href` it is a link. */
export const AsLink: Story = {
  render: () => button({ href: '#report', variant: 'outline', icon: Download }, 'Get the report'),
}
