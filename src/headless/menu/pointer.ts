import { listen } from '../../dom/events.js'
import { focusedElement } from '../../dom/focus.js'
import { timer } from '../timer.js'
import type { MenuLevel } from './level.js'

/** How long the pointer rests, in milliseconds, to open a submenu and to give up its way to one. */
const OPEN_DELAY = 150
const GRACE = 300

/** How far the way to a submenu is widened at both ends, in pixels, for an unsteady hand. */
const SLACK = 6

interface Point {
  readonly x: number
  readonly y: number
}

/** Whether `point` lies in the triangle between `start` and the near side of a submenu. */
function isOnTheWay(start: Point, point: Point, submenu: DOMRect): boolean {
  const isToTheRight = submenu.left > start.x
  if (!isToTheRight && submenu.right > start.x) return false // It lies above or below.
  const tip = start.x + (isToTheRight ? -SLACK : SLACK)
  const progress = (point.x - tip) / ((isToTheRight ? submenu.left : submenu.right) - tip)
  const towards = (corner: number): number => start.y + (corner - start.y) * progress
  return (
    progress > 0 &&
    point.y >= towards(submenu.top - SLACK) &&
    point.y <= towards(submenu.bottom + SLACK)
  )
}

/** Lets the focus follow a moving mouse through a panel, and opens the submenus that it rests on. */
export function followHover(panel: HTMLElement, { tree, branches }: MenuLevel): void {
  const later = timer()
  /** The item that the pointer chose, until a key takes over. */
  let hovered: HTMLElement | undefined
  /** Where the pointer last was on the item whose submenu is open. */
  let start: Point | undefined

  function openBranch(): [Element, HTMLElement] | [] {
    for (const [item, branch] of branches) if (branch.panel) return [item, branch.panel]
    return []
  }

  function hover(item: HTMLElement | undefined): void {
    // This also closes the submenu of any other item, as the focus has left it.
    ;(item ?? panel).focus({ preventScroll: true })
    if (item === hovered) return
    hovered = item
    const branch = item && branches.get(item)
    if (branch) later.start(OPEN_DELAY, branch.show)
    else later.stop()
  }

  function onMove(event: PointerEvent): void {
    // Some browsers report a move when a list scrolls under a resting pointer.
    const place = `${event.screenX} ${event.screenY}`
    if (event.pointerType === 'touch' || place === tree.pointer) return
    tree.pointer = place

    const item = (event.target as Element).closest<HTMLElement>('[role^="menuitem"]') ?? undefined
    const point = { x: event.clientX, y: event.clientY }
    const [parent, submenu] = openBranch()
    if (submenu && item !== parent) {
      if (!item) return later.stop()
      if (start && isOnTheWay(start, point, submenu.getBoundingClientRect())) {
        return later.start(GRACE, () => hover(item))
      }
    } else if (submenu) {
      later.stop()
    }
    start = point
    hover(item)
  }

  function forget(): void {
    later.stop()
    hovered = start = undefined
  }

  listen(panel, 'pointermove', onMove)
  listen(panel, 'pointerleave', () => {
    if (hovered && hovered === focusedElement() && openBranch().length === 0) hover(undefined)
    forget()
  })
  listen(panel, 'keydown', forget, { capture: true })
}
