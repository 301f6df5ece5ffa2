import { Search } from 'lucide'
import { expect } from 'storybook/test'
import {
  button,
  flex,
  icon,
  inputField,
  type InputFieldProps,
  stack,
  storeOf,
  text,
} from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Forms/Input field', component: inputField } satisfies Meta

const sizes = ['small', 'normal', 'large'] as const

/** On its own it needs an `aria-label`. In a `formControl` it gets a label that can be seen. */
export const Basic: Story<InputFieldProps> = {
  args: { placeholder: 'Spring campaign', size: 'normal' },
  render: (args) => inputField({ ...args, 'aria-label': 'Project', css: { maxWidth: 'small' } }),
}

/** Each size lines up with the button of that size. */
export const Sizes: Story = {
  render: () =>
    stack(
      { css: { maxWidth: 'small' } },
      sizes.map((size) =>
        flex(
          { gap: 'smaller' },
          inputField({
            size,
            type: 'email',
            'aria-label': 'Email',
            placeholder: 'you@example.com',
          }),
          button({ size, css: { flex: 'none' } }, 'Invite'),
        ),
      ),
    ),
}

export const PrefixAndSuffix: Story = {
  render: () =>
    stack(
      { css: { maxWidth: 'small' } },
      inputField({ 'aria-label': 'Search', placeholder: 'Search', prefix: icon(Search) }),
      inputField({ 'aria-label': 'Site', value: 'studio', suffix: '.example.com' }),
      inputField({ 'aria-label': 'Price', value: '24.00', prefix: '€', suffix: 'a month' }),
    ),
}

/** A search field can be cleared, and a password revealed. */
export const ClearAndReveal: Story = {
  render: () =>
    stack(
      { css: { maxWidth: 'small' } },
      inputField({ 'aria-label': 'Search', type: 'search', value: 'Lisbon', prefix: icon(Search) }),
      sizes.map((size) =>
        inputField({ size, 'aria-label': 'Password', type: 'password', value: 'correct horse' }),
      ),
    ),
}

export const States: Story = {
  render: () =>
    stack(
      { css: { maxWidth: 'small' } },
      inputField({ 'aria-label': 'Read-only', value: 'Read-only', readOnly: true }),
      inputField({ 'aria-label': 'Disabled', value: 'Disabled', disabled: true }),
      inputField({
        'aria-label': 'Invalid',
        value: 'Invalid',
        messages: [{ path: '', severity: 'error', text: 'This name is taken' }],
      }),
    ),
}

/** A store is bound both ways. */
export const BoundToAStore: Story = {
  render: () => {
    const city = storeOf('')
    return stack(
      { gap: 'smaller', css: { maxWidth: 'small' } },
      inputField({ 'aria-label': 'City', value: city }),
      text({ size: 'small', variant: 'muted' }, 'The store holds “', city, '”.'),
    )
  },
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole('textbox', { name: 'City' }), 'Lisbon')
    await expect(canvas.getByText('The store holds “Lisbon”.')).toBeVisible()
  },
}
