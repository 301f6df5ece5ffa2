import { calendar, type CalendarProps, flex, formControl, localeScope } from 'tinct-ui'
import type { Meta, Story } from '../story.js'

export default { title: 'Forms/Calendar', component: calendar } satisfies Meta

const isWeekend = (day: string): boolean => [0, 6].includes(new Date(day).getUTCDay())

export const Basic: Story<Pick<CalendarProps, 'size' | 'color' | 'months'>> = {
  args: { size: 'normal', color: 'primary', months: 1 },
  render: (args) => calendar({ 'aria-label': 'Launch day', value: '2027-03-17', ...args }),
}

/** The first pick starts a range and the second ends it. Escape drops a range that is half picked. */
export const Range: Story = {
  render: () =>
    formControl(
      { label: 'Campaign' },
      calendar({ range: true, months: 2, value: { start: '2027-03-24', end: '2027-04-06' } }),
    ),
}

export const BoundsAndUnavailableDays: Story = {
  render: () =>
    formControl(
      { label: 'Delivery', helperText: 'On working days, until 26 March' },
      calendar({
        value: '2027-03-17',
        min: '2027-03-04',
        max: '2027-03-26',
        isUnavailable: isWeekend,
      }),
    ),
}

/** The first weekday, the figures and the calendar system are those of the locale. */
export const Locales: Story = {
  render: () =>
    flex(
      { wrap: 'wrap', gap: 'huge' },
      ['de', 'ja', 'fa-IR'].map((locale) =>
        localeScope(locale, () => calendar({ 'aria-label': locale, value: '2027-03-17' })),
      ),
    ),
}

export const SizesAndStates: Story = {
  render: () =>
    flex(
      { wrap: 'wrap', gap: 'huge' },
      calendar({ 'aria-label': 'Small', size: 'small', color: 'success', value: '2027-03-17' }),
      calendar({ 'aria-label': 'Large', size: 'large', value: '2027-03-17' }),
      calendar({ 'aria-label': 'Disabled', disabled: true, value: '2027-03-17' }),
    ),
}
