import { durationField, type DurationFieldProps, formControl, localeScope, stack } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Forms/Duration field', component: durationField } satisfies Meta

const narrow = { maxWidth: 'smaller' } as const

/** Type "90", "1h30", "1.5 hours" or "1:30". The value is a number of seconds. */
export const Basic: Story<DurationFieldProps> = {
  args: { step: 900, max: 28_800, size: 'normal' },
  render: (args) =>
    formControl({ label: 'Length', css: narrow }, durationField({ value: 5400, ...args })),
}

export const Units: Story = {
  render: () =>
    stack(
      { css: narrow },
      formControl({ label: 'Timeout' }, durationField({ value: 90, unit: 'second' })),
      formControl({ label: 'Retention' }, durationField({ value: 2_592_000, unit: 'day' })),
      localeScope('de', () => formControl({ label: 'Dauer' }, durationField({ value: 5400 }))),
    ),
}
