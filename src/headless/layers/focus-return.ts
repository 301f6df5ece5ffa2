import { focusedElement } from '../../dom/focus.js'
import { ancestry, closestAcross, holdsFocus } from '../ancestry.js'
import { tabStops } from './tab-order.js'

/** Where an element lay, level by level, which still tells its neighbours once it has gone. */
interface Place {
  readonly parent: Element
  readonly before: Element | null
  readonly after: Element | null
}

/** An element that the focus can go back to. */
export interface ReturnPoint {
  readonly element: HTMLElement
  readonly places: readonly Place[]
}

/** Remembers an element and its place. */
export function returnPointAt(element: HTMLElement): ReturnPoint {
  const elements = ancestry(element).filter((node) => node instanceof Element)
  const places = elements.flatMap((child, index) => {
    const parent = elements[index + 1]
    const { previousElementSibling: before, nextElementSibling: after } = child
    return parent ? [{ parent, before, after }] : []
  })
  return { element, places }
}

function tryFocus(element: HTMLElement | undefined): boolean {
  if (!element?.isConnected || closestAcross(element, '[inert]')) return false
  element.focus({ preventScroll: true })
  return holdsFocus(element)
}

function focusNeighbour({ parent, before, after }: Place): boolean {
  const stops = (element: Element | null): HTMLElement[] =>
    element?.isConnected ? tabStops(element, true) : []
  return tryFocus(stops(after)[0]) || tryFocus(stops(before).at(-1)) || tryFocus(stops(parent)[0])
}

/**
 * Gives the focus to the first point that is still in the page, or else to its nearest neighbour.
 * Later points are the openers of the layers that the earlier ones lay in.
 */
function focusNearest(points: readonly ReturnPoint[]): void {
  for (const { element, places } of points) {
    if (tryFocus(element)) return
    for (const place of places) {
      if (place.parent.hasAttribute('data-tinct-portal')) break
      if (focusNeighbour(place)) return
    }
  }
}

/** True while the focus is being given back. Arriving that way should open nothing anew. */
export let isReturningFocus = false

function giveBack(points: readonly ReturnPoint[], first?: () => void): void {
  isReturningFocus = true
  first?.()
  focusNearest(points)
  isReturningFocus = false
}

/** Gives the focus back after a layer has closed. `release` runs first, and may move it too. */
export function returnFocus(points: readonly ReturnPoint[], release?: () => void): void {
  giveBack(points, release)
  // The answer to a dialog often removes its opener, as deleting a row does.
  setTimeout(() => {
    const focused = focusedElement()
    if (focused && !closestAcross(focused, '[inert]')) return
    if (
      points.some(({ element }) => !element.isConnected || element.matches(':disabled, [inert] *'))
    ) {
      giveBack(points)
    }
  })
}
