import { expect, waitFor } from 'storybook/test'
import {
  button,
  formControl,
  type FormControlProps,
  h,
  inputField,
  stack,
  storeOf,
  textArea,
  validation,
} from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Forms/Form control', component: formControl } satisfies Meta

const sizes = ['small', 'normal', 'large'] as const

const findings = [
  { severity: 'info', value: 'Studio', text: 'Names are stored in lower case' },
  { severity: 'success', value: 'studio-north', text: 'This name is free' },
  { severity: 'warning', value: 'studio-2', text: 'This is much like a name that you have' },
  { severity: 'error', value: 'studio north', text: 'Leave out the space' },
] as const

const checkAccount = validation<{ name: string; email: string }>((account, report) => {
  const name = account.at('name')
  const email = account.at('email')
  if (!name.data.trim()) report.error(name, 'Enter your name')
  if (!email.data.includes('@')) report.error(email, 'Enter an address such as you@example.com')
})

export const Basic: Story<FormControlProps> = {
  args: { label: 'Full name', helperText: 'As on your passport', required: true },
  render: (args) => formControl({ ...args, css: { maxWidth: 'small' } }, inputField()),
}

export const Sizes: Story = {
  render: () =>
    stack(
      { gap: 'larger', css: { maxWidth: 'small' } },
      sizes.map((size) =>
        formControl({ size, label: 'Team', helperText: `A ${size} field` }, inputField({ size })),
      ),
    ),
}

/** The control takes its states from the field around it. */
export const States: Story = {
  render: () =>
    stack(
      { gap: 'larger', css: { maxWidth: 'small' } },
      formControl({ label: 'Company', required: true }, inputField()),
      formControl({ label: 'Customer number', readOnly: true }, inputField({ value: '48 213' })),
      formControl({ label: 'Plan', disabled: true }, inputField({ value: 'Starter' })),
    ),
}

/** From the `md` breakpoint on, the labels stand in a column of their own. */
export const Horizontal: Story = {
  render: () =>
    stack(
      { gap: 'large', css: { maxWidth: 'large' } },
      formControl({ orientation: 'horizontal', label: 'Name', required: true }, inputField()),
      formControl(
        { orientation: 'horizontal', label: 'About you', helperText: 'Shown on your profile' },
        textArea(),
      ),
      formControl(
        { orientation: 'horizontal', label: 'Address', group: true },
        stack(
          { gap: 'smaller' },
          inputField({ 'aria-label': 'Street', placeholder: 'Street' }),
          inputField({ 'aria-label': 'Town', placeholder: 'Town' }),
        ),
      ),
    ),
}

/** Only an error makes the control invalid. */
export const Severities: Story = {
  render: () =>
    stack(
      { gap: 'larger', css: { maxWidth: 'small' } },
      findings.map(({ severity, value, text }) =>
        formControl(
          { label: 'Workspace', messages: [{ path: '', severity, text }] },
          inputField({ value }),
        ),
      ),
    ),
}

/** Each field shows the messages of its control's store. */
export const Validation: Story = {
  render: () => {
    const account = storeOf({ name: '', email: '' }, { validation: checkAccount })
    function submit(event: Event) {
      event.preventDefault()
      void account.validate()
    }
    return h.form(
      { noValidate: true, onSubmit: submit },
      stack(
        { gap: 'large', css: { maxWidth: 'small' } },
        formControl({ label: 'Name', required: true }, inputField({ value: account.at('name') })),
        formControl(
          { label: 'Email', required: true },
          inputField({ type: 'email', value: account.at('email') }),
        ),
        button({ type: 'submit', css: { alignSelf: 'start' } }, 'Create account'),
      ),
    )
  },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Create account' }))
    const name = canvas.getByRole('textbox', { name: 'Name' })
    await waitFor(() => expect(name).toHaveAccessibleDescription('Enter your name'))
    await expect(name).toBeInvalid()
  },
}

/** Around a native or a third party's control, `store` gives it an id and messages. */
export const NativeInput: Story = {
  render: () => {
    const checkVolume = validation<number>((volume, report) => {
      if (volume.data > 80) report.warning(volume, 'This can harm your hearing')
    })
    const volume = storeOf(40, { validation: checkVolume })
    return formControl(
      { label: 'Volume', helperText: 'Try it above 80', store: volume, css: { maxWidth: 'small' } },
      h.input({
        type: 'range',
        value: () => String(volume.current),
        onInput: (event) => volume.set(event.currentTarget.valueAsNumber),
        css: { display: 'block', width: 'full', margin: 0, accentColor: 'primary.main' },
      }),
    )
  },
  play: async ({ canvas }) => {
    const slider = canvas.getByRole('slider', { name: 'Volume' })
    await expect(slider).toHaveAccessibleDescription('Try it above 80')
  },
}
