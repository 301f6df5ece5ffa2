import { expect, screen } from 'storybook/test'
import { dateField, type DateFieldProps, formControl, localeScope, stack } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Forms/Date field', component: dateField } satisfies Meta

const narrow = { maxWidth: 'smaller' } as const

export const Basic: Story<Pick<DateFieldProps, 'size' | 'min' | 'max'>> = {
  args: { size: 'normal', min: '2020-01-01', max: '2030-12-31' },
  render: (args) => formControl({ label: 'Due date', css: narrow }, dateField(args)),
}

/** With `unbroken`, a range cannot span a day that is unavailable. */
export const Range: Story = {
  render: () =>
    formControl(
      { label: 'Stay', css: { ...narrow, minHeight: '26rem' } },
      dateField({
        range: true,
        unbroken: true,
        value: { start: '2027-03-09', end: '2027-03-18' },
        isUnavailable: (day) => day >= '2027-03-23' && day <= '2027-03-26',
      }),
    ),
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button'))
    await expect(await screen.findByRole('grid')).toBeInTheDocument()
  },
}

/** It reads the spelling of its scope's locale, and ISO dates everywhere. */
export const Locales: Story = {
  render: () =>
    stack(
      { css: narrow },
      ['en-GB', 'de', 'ja', 'ar-EG'].map((locale) =>
        localeScope(locale, () =>
          formControl({ label: locale }, dateField({ value: '2027-03-01' })),
        ),
      ),
    ),
}

export const SizesAndStates: Story = {
  render: () =>
    stack(
      { css: narrow },
      dateField({ 'aria-label': 'Small', size: 'small' }),
      dateField({ 'aria-label': 'Normal', range: true }),
      dateField({ 'aria-label': 'Large', size: 'large', value: '2027-03-01' }),
      dateField({ 'aria-label': 'Read-only', value: '2027-03-01', readOnly: true }),
      dateField({ 'aria-label': 'Disabled', value: '2027-03-01', disabled: true }),
      formControl({ label: 'Too early' }, dateField({ value: '2027-03-01', min: '2027-04-01' })),
    ),
}
