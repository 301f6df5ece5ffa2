import { formControl, stack, textArea, type TextAreaProps } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Forms/Text area', component: textArea } satisfies Meta

const sizes = ['small', 'normal', 'large'] as const
const note =
  'Please ring twice and wait a moment.\nIf nobody answers, the bakery next door takes parcels until six.'

/** It grows with its text from `minRows` to `maxRows`, and then scrolls. */
export const Basic: Story<TextAreaProps> = {
  args: { placeholder: 'Anything the driver should know', minRows: 3, maxRows: 8 },
  render: (args) =>
    formControl({ label: 'Delivery note', css: { maxWidth: 'small' } }, textArea(args)),
}

export const Sizes: Story = {
  render: () =>
    stack(
      { css: { maxWidth: 'small' } },
      sizes.map((size) => textArea({ size, 'aria-label': 'Note', value: note, minRows: 1 })),
    ),
}

export const States: Story = {
  render: () =>
    stack(
      { css: { maxWidth: 'small' } },
      textArea({ 'aria-label': 'Read-only', value: 'Read-only', readOnly: true }),
      textArea({ 'aria-label': 'Disabled', value: 'Disabled', disabled: true }),
      formControl(
        { messages: [{ path: '', severity: 'error', text: 'Keep it to 60 characters' }] },
        textArea({ 'aria-label': 'Invalid', value: note }),
      ),
    ),
}
