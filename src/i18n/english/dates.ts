/** The name of the button that opens a calendar, and of that calendar. */
export const chooseDate = 'Choose a date'

/** The name of the button that opens a calendar for a range, and of that calendar. */
export const chooseDates = 'Choose dates'

/** The name of the button that turns a calendar back. */
export const previousMonth = 'Previous month'

/** The name of the button that turns a calendar on. */
export const nextMonth = 'Next month'

/** The name of a calendar's list of months. */
export const monthList = 'Month'

/** The name of a calendar's list of years. */
export const yearList = 'Year'

/** The name of the input for the first day of a range. */
export const startDate = 'Start date'

/** The name of the input for the last day of a range. */
export const endDate = 'End date'

/** Stands for the day in the placeholder of a date. */
export const dayLetters = 'dd'

/** Stands for the month in the placeholder of a date. */
export const monthLetters = 'mm'

/** Stands for the year in the placeholder of a date. */
export const yearLetters = 'yyyy'

/** The error of a date outside its two bounds. Dates, times and durations all come formatted. */
export const dateBetween = (min: string, max: string): string =>
  `Choose a date from ${min} to ${max}`

/** The error of a date before its only bound. */
export const dateAtLeast = (min: string): string => `Choose ${min} or a later date`

/** The error of a date after its only bound. */
export const dateAtMost = (max: string): string => `Choose ${max} or an earlier date`

/** The error of a day that cannot be chosen. */
export const dateUnavailable = (date: string): string => `${date} is not available`

/** The error of a range that lacks one of its ends. */
export const rangeIncomplete = 'Enter both a start date and an end date'

/** The error of a range whose ends are the wrong way round. */
export const rangeReversed = 'The end date must not be before the start date'

/** Announced when one end of a range has been picked. */
export const rangeStarted = (date: string): string => `${date} selected. Now choose the other end.`

/** Announced when a day or a range has been picked. */
export const datesSelected = (dates: string): string => `Selected: ${dates}`

/** The error of text that is no time of day. */
export const unreadableTime = (example: string): string => `Enter a time such as ${example}`

/** The error of a time outside its two bounds. */
export const timeBetween = (min: string, max: string): string =>
  `Enter a time from ${min} to ${max}`

/** The error of a time before its only bound. */
export const timeAtLeast = (min: string): string => `Enter ${min} or a later time`

/** The error of a time after its only bound. */
export const timeAtMost = (max: string): string => `Enter ${max} or an earlier time`

/** The error of text that is no duration. */
export const unreadableDuration = (example: string): string => `Enter a duration such as ${example}`

/** The error of a duration outside its two bounds. */
export const durationBetween = (min: string, max: string): string =>
  `Enter a duration from ${min} to ${max}`

/** The error of a duration below its only bound. */
export const durationAtLeast = (min: string): string => `Enter at least ${min}`

/** The error of a duration above its only bound. */
export const durationAtMost = (max: string): string => `Enter no more than ${max}`
