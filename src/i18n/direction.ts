import { type Readable, readableOf } from '../core/reactive/readable.js'
import { currentLocale } from './locale.js'

/** The way that text runs. */
export type Direction = 'ltr' | 'rtl'

/** The living scripts that run from right to left. Not every engine has `getTextInfo`. */
const RIGHT_TO_LEFT = /^(Adlm|Arab|Aran|Gara|Hebr|Mand|Mend|Nkoo|Rohg|Samr|Syr[cejn]|Thaa|Yezi)$/

/** The direction of a locale's script, be it written in the tag or implied by it. */
export function directionOf(tag: string): Direction {
  return RIGHT_TO_LEFT.test(new Intl.Locale(tag).maximize().script ?? '') ? 'rtl' : 'ltr'
}

/** The direction of `currentLocale`. */
export const currentDirection: Readable<Direction> = /* @__PURE__ */ readableOf(() =>
  directionOf(currentLocale.current),
)
