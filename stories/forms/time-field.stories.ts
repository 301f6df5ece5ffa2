import { formControl, stack, timeField, type TimeFieldProps } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Forms/Time field', component: timeField } satisfies Meta

const narrow = { maxWidth: 'smaller' } as const

/** Type "930", "2:15 pm" or "14.15". */
export const Basic: Story<TimeFieldProps> = {
  args: { min: '08:00', max: '18:00', step: 900, size: 'normal' },
  render: (args) =>
    formControl({ label: 'Pick-up', css: narrow }, timeField({ value: '09:30', ...args })),
}

export const Clocks: Story = {
  render: () =>
    stack(
      { css: narrow },
      formControl({ label: '24 hours' }, timeField({ value: '21:30', hourCycle: 24 })),
      formControl({ label: 'With seconds' }, timeField({ value: '21:30:15', seconds: true })),
      formControl(
        { label: 'Night shift' },
        timeField({ value: '12:00', min: '22:00', max: '06:00', steppers: false }),
      ),
    ),
}
