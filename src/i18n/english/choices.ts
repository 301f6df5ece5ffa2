import { numberIn, plural } from '../plural.js'

/** The name of a star of a rating, and of a rating that is only shown. `value` may be a fraction. */
export const ratingValue = (value: number, max: number): string =>
  `${numberIn('en', value)} out of ${plural('en', max, { one: '# star', other: '# stars' })}`
