import { expect } from 'storybook/test'
import { formControl, localeScope, numberField, type NumberFieldProps, stack } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Forms/Number field', component: numberField } satisfies Meta

const narrow = { maxWidth: 'smaller' } as const
const euros = { style: 'currency', currency: 'EUR' } as const

export const Basic: Story<NumberFieldProps> = {
  args: { min: 1, max: 12, step: 1, size: 'normal' },
  render: (args) =>
    formControl({ label: 'Guests', css: narrow }, numberField({ value: 1, ...args })),
}

/** It takes the options of `Intl.NumberFormat`, and the locale of its scope. */
export const Formats: Story = {
  render: () =>
    stack(
      { css: narrow },
      formControl({ label: 'Budget' }, numberField({ value: 12500, formatOptions: euros })),
      localeScope('de', () =>
        formControl({ label: 'Betrag' }, numberField({ value: 12500, formatOptions: euros })),
      ),
      formControl(
        { label: 'Discount' },
        numberField({ value: 0.15, min: 0, max: 1, formatOptions: { style: 'percent' } }),
      ),
      formControl(
        { label: 'Weight' },
        numberField({
          value: 2.5,
          steppers: false,
          formatOptions: { style: 'unit', unit: 'kilogram' },
        }),
      ),
    ),
}

/** Text that is no number stays as it was typed, and blocks the form. */
export const Messages: Story = {
  render: () =>
    stack(
      { css: narrow },
      formControl({ label: 'Length' }, numberField()),
      formControl({ label: 'Guests' }, numberField({ value: 20, min: 1, max: 12 })),
    ),
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole('spinbutton', { name: 'Length' }), '1,5{Enter}')
    await expect(canvas.getByText('Enter a number such as 1,234.5')).toBeVisible()
  },
}

export const SizesAndStates: Story = {
  render: () =>
    stack(
      { css: narrow },
      numberField({ 'aria-label': 'Small', size: 'small', value: 32 }),
      numberField({ 'aria-label': 'Normal', value: 40 }),
      numberField({ 'aria-label': 'Large', size: 'large', value: 48 }),
      numberField({ 'aria-label': 'Read-only', value: 1200, readOnly: true }),
      numberField({ 'aria-label': 'Disabled', value: 1200, disabled: true }),
    ),
}
