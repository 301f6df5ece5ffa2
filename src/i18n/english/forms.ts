/** The error of a required control that has no value. */
export const valueMissing = 'This field is required'

/** The error of text that cannot be read as a value. */
export const invalidValue = 'Enter a valid value'

/** The error of an email field. */
export const invalidEmail = 'Enter an email address, such as name@example.com'

/** The error of a URL field. */
export const invalidUrl = 'Enter a web address, such as https://example.com'
