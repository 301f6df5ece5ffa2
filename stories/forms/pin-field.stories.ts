import { expect } from 'storybook/test'
import { formControl, pinField, type PinFieldProps, stack } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Forms/Pin field', component: pinField } satisfies Meta

/** The cells show one real input, so pasting and a phone's code autofill work as anywhere. */
export const Basic: Story<PinFieldProps> = {
  args: { length: 6, type: 'numeric', mask: false, size: 'normal' },
  render: (args) =>
    formControl(
      { label: 'Verification code', helperText: 'We sent it to your phone.' },
      pinField(args),
    ),
  play: async ({ canvas, userEvent }) => {
    const input = canvas.getByRole('textbox', { name: 'Verification code' })
    await userEvent.type(input, '481')
    await expect(input).toHaveValue('481')
  },
}

export const KindsAndStates: Story = {
  render: () =>
    stack(
      formControl({ label: 'PIN' }, pinField({ length: 4, mask: true, value: '2468' })),
      formControl(
        { label: 'Recovery code' },
        pinField({ length: 8, type: 'alphanumeric', size: 'large', value: 'K7QM2XWD' }),
      ),
      formControl({ label: 'Too short' }, pinField({ size: 'small', value: '4810' })),
      formControl({ label: 'Disabled', disabled: true }, pinField({ value: '481062' })),
    ),
}
