import { focusedElement } from '../../dom/focus.js'
import { focusPage, goToFragment } from './page-focus.js'
import type { Match } from './route-types.js'
import type { ScrollMemory } from './scroll-memory.js'
import type { Level } from './stage.js'

/** A navigation that has just been shown. */
export interface Arrival {
  readonly from: Match | undefined
  readonly to: Match
  readonly before: readonly Level[]
  readonly after: readonly Level[]
  /** How many pages were neither left nor entered. */
  readonly steady: number
  /** Whether the history entry may have been shown before, as after going back or a reload. */
  readonly isRevisit: boolean
}

/** Puts focus and scroll where loading the address as a page of its own would have put them. */
export function arrive(arrival: Arrival, scroll: ScrollMemory): void {
  const { from, to, before, after, steady, isRevisit } = arrival
  const changed = after[steady] ?? before[steady]
  const keepsPlace = !changed || changed.step.page.keepPlace === true
  const built = after.find((level) => !before.includes(level))

  const isRestored = isRevisit && scroll.restore()
  if (from && !isRestored && !keepsPlace) scroll.toTop()

  // Where the view has stayed, so has the control that the user is working with.
  const movesFocus = (built && !keepsPlace) || (changed && !focusedElement())
  const page = built ?? after.at(-1)
  if (from && page && movesFocus) focusPage(() => page.elements())

  const isOnlyQuery = !changed && to.href !== from?.href && to.fragment === from?.fragment
  if (to.fragment && !isRestored && !isOnlyQuery) {
    goToFragment(() => after[0]?.first.getRootNode(), to.fragment)
  }
}
