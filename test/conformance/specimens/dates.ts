import { calendar, dateField, timeField } from 'tinct-ui'
import { click, controlProps, withError } from './control.js'

const DAY = '2021-02-01'

/** Four weeks, and no other months and years to list. */
const ONE_MONTH = { min: DAY, max: '2021-02-28', firstDayOfWeek: 'mon' }

export const dates = {
  calendar: [
    (given) => calendar({ ...controlProps(given, DAY), ...ONE_MONTH }),
    { view: withError(calendar, DAY), costly: true },
  ],
  dateField: [
    (given) => dateField({ ...controlProps(given, null), placeholder: given.text('placeholder') }),
    withError(dateField, { start: DAY, end: DAY }, () => ({ range: true })),
    {
      view: (given) => dateField(controlProps(given, DAY)),
      use: click('[aria-haspopup=dialog]'),
      shows: ':popover-open',
      costly: true,
    },
  ],
  timeField: [
    (given) => timeField({ ...controlProps(given, null), placeholder: given.text('placeholder') }),
    withError(timeField, '09:30'),
  ],
}
