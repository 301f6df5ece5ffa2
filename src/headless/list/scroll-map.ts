import { clamp } from '../../core/clamp.js'

/** Browsers cap an element's height, the sooner the more the page is zoomed. */
const MAX_HEIGHT = 6_000_000
/** At each end of a list that is too high, this much is mapped pixel for pixel. */
const MARGIN = 100_000
/** Wheels, keys and fingers move less than this at a time, and a scrollbar's thumb more. */
const JUMP = 3000

/**
 * Maps a scroll position to a place in a list that may be higher than an element can be. Small moves
 * go pixel for pixel, so that no row is skipped. Jumps go by proportion.
 */
export class ScrollMap {
  /** How much of the list's height the element lacks. */
  excess = 0
  /** How much of that lies above the view: the place in the list less the scroll position. */
  skipped = 0
  #scrollTop = 0

  /** The distance of the view from the top of the list. */
  get place(): number {
    return this.#scrollTop + this.skipped
  }

  setHeight(height: number): void {
    this.excess = Math.max(0, Math.round(height) - MAX_HEIGHT)
    this.skipped = Math.min(this.skipped, this.excess)
  }

  /** Takes a scroll position. Returns another if the element would end before the list does. */
  scrolledTo(scrollTop: number): number {
    const isJump = Math.abs(scrollTop - this.#scrollTop) > JUMP
    this.#scrollTop = scrollTop
    if (isJump) this.skipped = this.#share(scrollTop, MAX_HEIGHT)
    const nearsTop = scrollTop < MARGIN / 2 && this.skipped > 0
    const nearsEnd = scrollTop > MAX_HEIGHT - MARGIN / 2 && this.skipped < this.excess
    return nearsTop || nearsEnd ? this.moveTo(this.place) : scrollTop
  }

  /** Goes to a place in the list, and returns the scroll position for it. */
  moveTo(place: number): number {
    this.skipped = this.#share(place, MAX_HEIGHT + this.excess)
    return (this.#scrollTop = place - this.skipped)
  }

  #share(distance: number, height: number): number {
    const fraction = (distance - MARGIN) / (height - 2 * MARGIN)
    return Math.round(this.excess * clamp(fraction, 0, 1))
  }
}
