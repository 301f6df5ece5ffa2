import { numberIn } from '../plural.js'

/** What the icon of an alert means, for each severity. */
export const severityInfo = 'Information'
export const severitySuccess = 'Success'
export const severityWarning = 'Warning'
export const severityError = 'Error'

/** The name of a progress bar that has no label. */
export const progressLabel = 'Progress'

/** Stands for the avatars that a group has no room for. */
export const moreAvatars = (count: number): string => `${numberIn('en', count)} more`

/** What a copy button says before and after it is pressed. */
export const copyText = 'Copy'
export const copyDone = 'Copied'
export const copyFailed = 'Could not copy'
