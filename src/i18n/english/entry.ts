import { numberIn, plural } from '../plural.js'

/** The name of the lower of a slider's two thumbs. */
export const lowerThumb = 'Minimum'

/** The name of the upper of a slider's two thumbs. */
export const upperThumb = 'Maximum'

/** The name of the button that steps a number up. */
export const increase = 'Increase'

/** The name of the button that steps a number down. */
export const decrease = 'Decrease'

/** The error of a number outside its two bounds, which come formatted. */
export const numberBetween = (min: string, max: string): string =>
  `Enter a number from ${min} to ${max}`

/** The error of a number below its only bound, which comes formatted. */
export const numberAtLeast = (min: string): string => `Enter ${min} or more`

/** The error of a number above its only bound, which comes formatted. */
export const numberAtMost = (max: string): string => `Enter ${max} or less`

/** Tells screen readers how long a code of digits is. */
export const codeOfDigits = (length: number): string => `${numberIn('en', length)}-digit code`

/** Tells screen readers how long a code of digits and letters is. */
export const codeOfCharacters = (length: number): string =>
  `${numberIn('en', length)}-character code`

/** The error of a code of digits that is too short. Its full length is 2 or more. */
export const digitsMissing = (length: number): string =>
  `Enter all ${numberIn('en', length)} digits`

/** The error of a code of digits and letters that is too short. Its full length is 2 or more. */
export const charactersMissing = (length: number): string =>
  `Enter all ${numberIn('en', length)} characters`

/** The name of the list of tags in a tags field. */
export const tagList = 'Tags'

/** Announced when tags are added. They come as one list in the user's language. */
export const tagsAdded = (tags: string): string => `Added ${tags}`

/** Announced when a tag is removed. */
export const tagRemoved = (tag: string): string => `Removed ${tag}`

/** The message for a tag that is there already. */
export const tagRepeated = (tag: string): string => `“${tag}” is already in the list`

/** The error of more tags than are allowed. */
export const tooManyTags = (max: number): string =>
  plural('en', max, { one: 'Enter no more than # tag', other: 'Enter no more than # tags' })
