import { check } from '../../core/check.js'
import { aNumber } from '../../core/kinds.js'

/** A page's number, or the place of those that are left out before or after the present one. */
export type PageSlot = number | 'start-gap' | 'end-gap'

function numbers(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index)
}

/**
 * The pages to offer: the first, the last, and `siblings` on each side of the present one. There
 * are as many slots on every page, so nothing moves, and a gap never stands for just one page.
 */
export function pageRange(page: number, pageCount: number, siblings = 1): PageSlot[] {
  check('pageRange', 'page', page, aNumber)
  check('pageRange', 'pageCount', pageCount, aNumber)
  if (!Number.isInteger(siblings) || siblings < 0) {
    throw new RangeError(`siblings is a whole number from 0 up, not ${siblings}.`)
  }
  const slots = 2 * siblings + 5
  if (pageCount <= slots) return numbers(1, pageCount)
  if (page <= siblings + 3) return [...numbers(1, slots - 2), 'end-gap', pageCount]
  if (page >= pageCount - siblings - 2) {
    return [1, 'start-gap', ...numbers(pageCount - slots + 3, pageCount)]
  }
  return [1, 'start-gap', ...numbers(page - siblings, page + siblings), 'end-gap', pageCount]
}
