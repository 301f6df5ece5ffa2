import { numberIn, plural } from '../plural.js'

/** The error of a required control that has no value. */
export const valueMissing = 'This field is required'

/** The error of text that cannot be read as a value. */
export const invalidValue = 'Enter a valid value'

/** The error of an email field. */
export const invalidEmail = 'Enter an email address, such as name@example.com'

/** The error of a URL field. */
export const invalidUrl = 'Enter a web address, such as https://example.com'

/** Read out after the name of a required group, which has no state to say so. */
export const requiredGroup = '(required)'

/** The name of the button that reveals a password. */
export const showPassword = 'Show password'

/** The name of that button while the password can be read. */
export const hidePassword = 'Hide password'

/** Announced while a form is checked and sent. */
export const submitting = 'Submitting'

/** Shown when a form could not be sent. */
export const submitFailed = 'That did not go through. Your entries are still here: try again.'

/** Heads the list of a form's errors, and is announced when they stop it. */
export const errorCount = (count: number): string =>
  plural('en', count, { one: 'There is # problem', other: 'There are # problems' })

/** A link in that list: the field's label and its error. */
export const errorOfField = (label: string, error: string): string => `${label}: ${error}`

/** The button that adds a row to a list of fields. */
export const addRow = 'Add item'

/** The name of a row in a list of fields, counted from 1. */
export const rowName = (position: number): string => `Item ${numberIn('en', position)}`

/** The name of the button that moves a row towards the start. */
export const moveRowUp = (name: string): string => `Move ${name} up`

/** The name of the button that moves a row towards the end. */
export const moveRowDown = (name: string): string => `Move ${name} down`

/** Announced when a row has been moved. */
export const rowMoved = (position: number, count: number): string =>
  `Moved to position ${numberIn('en', position)} of ${numberIn('en', count)}`

/** Announced when a row has been removed. */
export const rowRemoved = (name: string): string => `${name} removed`
