import { expect, waitFor } from 'storybook/test'
import {
  button,
  flex,
  form,
  formControl,
  type FormProps,
  inputField,
  storeOf,
  submitButton,
  validation,
} from 'tinct-ui'
import { z } from 'zod'
import type { Meta, Story } from '../story.js'

export default { title: 'Forms/Form', component: form } satisfies Meta

const schema = z.object({
  name: z.string().min(1, 'Enter your name'),
  email: z.email('Enter an address such as you@example.com'),
})

type Account = z.infer<typeof schema>

const filled = { name: 'Ada Lovelace', email: 'ada@example.com' }
const pause = () => new Promise((resolve) => setTimeout(resolve, 1200))

function accountForm(props: FormProps<Account>, value = { name: '', email: '' }) {
  const account = storeOf(value, { validation: validation<Account>(schema) })
  return form(
    { store: account, onSubmit: pause, css: { maxWidth: 'small' }, ...props },
    formControl(
      { label: 'Name', required: true },
      inputField({ value: account.at('name'), autocomplete: 'name' }),
    ),
    formControl(
      { label: 'Email', helperText: 'We send the receipt there', required: true },
      inputField({ value: account.at('email'), type: 'email', autocomplete: 'email' }),
    ),
    flex(
      { gap: 'smaller' },
      submitButton('Create account'),
      button({ type: 'reset', variant: 'ghost', color: 'neutral' }, 'Reset'),
    ),
  )
}

/** A field shows its messages once it has been left or the form submitted. */
export const Basic: Story<FormProps<Account>> = {
  args: { errorSummary: false },
  render: (args) => accountForm(args),
}

/** `errorSummary` lists the errors, each a link to its control. */
export const ErrorSummary: Story = {
  render: () => accountForm({ errorSummary: true }),
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Create account' }))
    await userEvent.click(await canvas.findByRole('link', { name: /^Email/ }))
    await expect(canvas.getByRole('textbox', { name: 'Email' })).toHaveFocus()
  },
}

/** A server's message shows at the field of its path, until that is edited. */
export const ServerMessages: Story = {
  render: () =>
    accountForm(
      {
        onSubmit: (_, { setMessages }) =>
          setMessages([{ path: '.email', text: 'This address has an account' }]),
      },
      filled,
    ),
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Create account' }))
    const email = canvas.getByRole('textbox', { name: 'Email' })
    await waitFor(() => expect(email).toHaveAccessibleDescription(/has an account/))
  },
}

/** If `onSubmit` rejects or gives `false`, the form says so and keeps the input. */
export const Failure: Story = {
  render: () => accountForm({ onSubmit: () => false }, filled),
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Create account' }))
    await expect(await canvas.findByRole('group', { name: /did not go through/ })).toHaveFocus()
  },
}
