import {
  calendar,
  colorField,
  dateField,
  type DateRange,
  durationField,
  fileField,
  uploadFile,
  storeOf,
  timeField,
} from 'tinct-ui'

const day = storeOf<string | null>(null)
const stay = storeOf<DateRange | null>(null)
const files = storeOf<File[]>([])

dateField({ value: day, onChange: (next) => next satisfies string | null })
dateField({ range: true, value: stay, onChange: (next) => next satisfies DateRange | null })
calendar({ range: true, value: stay })
timeField({ value: day })
colorField({ value: day, swatches: ['red', { color: 'blue', label: 'Sea' }] })
fileField({ multiple: true, value: files, onChange: (next) => next satisfies File[] })
fileField({ upload: (file, context) => uploadFile('/files', file, context) })

// @ts-expect-error A range needs `range`.
dateField({ value: stay })
// @ts-expect-error A day is no range.
calendar({ range: true, value: day })
// @ts-expect-error A day is text.
dateField({ value: new Date() })
// @ts-expect-error A duration is a number of seconds.
durationField({ value: 'PT1H' })
// @ts-expect-error A list needs `multiple`.
fileField({ value: files })
