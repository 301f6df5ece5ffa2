import { expect } from 'storybook/test'
import { formControl, stack, tagsField, type TagsFieldProps } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Forms/Tags field', component: tagsField } satisfies Meta

const narrow = { maxWidth: 'small' } as const
const topics = ['Design', 'Research']

export const Basic: Story<TagsFieldProps> = {
  args: { placeholder: 'Add a topic', size: 'normal' },
  render: (args) =>
    formControl(
      { label: 'Topics', helperText: 'Press Enter or type a comma after each.', css: narrow },
      tagsField({ value: topics, ...args }),
    ),
}

/** A repeat is dropped with a warning. Text over the maximum stays, and blocks the form. */
export const Messages: Story = {
  render: () =>
    stack(
      { css: narrow },
      formControl({ label: 'Topics' }, tagsField({ value: topics })),
      formControl({ label: 'Main topics' }, tagsField({ value: topics, max: 2 })),
    ),
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole('textbox', { name: 'Topics' }), 'design,')
    await userEvent.type(canvas.getByRole('textbox', { name: 'Main topics' }), 'Sales{Enter}')
    await expect(canvas.getByText('Enter no more than 2 tags')).toBeVisible()
  },
}

export const SizesAndStates: Story = {
  render: () =>
    stack(
      { css: narrow },
      tagsField({ 'aria-label': 'Small', size: 'small', value: topics }),
      tagsField({ 'aria-label': 'Empty', placeholder: 'Add a topic' }),
      tagsField({
        'aria-label': 'Large',
        size: 'large',
        color: 'primary',
        value: [...topics, 'Accessibility', 'Typography', 'Motion'],
      }),
      tagsField({ 'aria-label': 'Read-only', value: topics, readOnly: true }),
      tagsField({ 'aria-label': 'Disabled', value: topics, disabled: true }),
    ),
}
