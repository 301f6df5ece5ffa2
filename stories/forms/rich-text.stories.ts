import { formControl, grid, stack, storeOf } from 'tinct-ui'
import { richText, richTextField, type RichTextFieldProps } from 'tinct-ui/rich-text'
import type { Meta, Story } from '../story.js'

export default { title: 'Forms/Rich text', component: richTextField } satisfies Meta

const notes =
  '<h2>Spring release</h2><p>Orders now ship from <strong>three depots</strong>. See the <a href="#rates">new rates</a> or call <code>GET /rates</code>.</p>' +
  '<ul><li>Faster checkout</li><li>Returns in <em>one step</em></li></ul><blockquote>Parcels arrive a day sooner.</blockquote>'

/** The value is HTML. `richText` shows it safely, with the same looks. */
export const Basic: Story<RichTextFieldProps> = {
  args: { size: 'normal', placeholder: 'What has changed?' },
  render: (args) => {
    const value = storeOf(notes)
    return grid(
      { css: { gridTemplateColumns: { sm: '1fr', lg: '3fr 2fr' }, gap: 'huge' } },
      formControl({ label: 'Release notes' }, richTextField({ ...args, value })),
      richText({ value }),
    )
  },
}

/** `formats` limits the tools, and what is kept of pasted text. */
export const States: Story = {
  render: () => {
    const comment = { formats: ['bold', 'italic', 'link'], minRows: 2 } as const
    return stack(
      { css: { maxWidth: 'normal' } },
      formControl(
        { label: 'Comment', messages: [{ path: '', severity: 'error', text: 'Write a comment' }] },
        richTextField({ ...comment, placeholder: 'What do you think?' }),
      ),
      richTextField({ ...comment, 'aria-label': 'Read-only', value: 'Read-only', readOnly: true }),
      richTextField({ ...comment, 'aria-label': 'Disabled', value: 'Disabled', disabled: true }),
    )
  },
}
