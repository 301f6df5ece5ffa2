import { isRightToLeft } from '../../direction.js'
import { distanceIntoView } from '../../into-view.js'

/** Scrolls a cell into view, clear of the grid's header, footer and pinned columns. */
export function scrollClear(cell: HTMLElement, grid: HTMLElement): void {
  const isSticky = (element: Element): boolean => getComputedStyle(element).position === 'sticky'
  const box = cell.getBoundingClientRect()
  const outer = grid.getBoundingClientRect()
  const [innerTop, innerLeft] = [outer.top + grid.clientTop, outer.left + grid.clientLeft]
  const [header, body, footer] = grid.children
  const isInBody = body?.contains(cell)
  const free = {
    top: header?.getBoundingClientRect().bottom ?? innerTop,
    bottom: innerTop + grid.clientHeight - (footer?.getBoundingClientRect().height ?? 0),
    left: innerLeft,
    right: innerLeft + grid.clientWidth,
  }

  const siblings = [...(cell.parentElement?.children ?? [])]
  const isBackwards = isRightToLeft(grid)
  for (const other of siblings) {
    if (!other.hasAttribute('data-pinned') || !isSticky(other)) continue
    const { left, right } = other.getBoundingClientRect()
    const comesFirst = siblings.indexOf(other) < siblings.indexOf(cell)
    const isOnLeft = comesFirst !== isBackwards
    if (isOnLeft) free.left = Math.max(free.left, right)
    else free.right = Math.min(free.right, left)
  }

  grid.scrollBy({
    left: isSticky(cell) ? 0 : distanceIntoView([box.left, box.right], [free.left, free.right]),
    top: isInBody ? distanceIntoView([box.top, box.bottom], [free.top, free.bottom]) : 0,
    behavior: 'instant',
  })
  // The page may have to scroll as well.
  const { top, bottom } = cell.getBoundingClientRect()
  if (top < 0 || bottom > innerHeight || grid.scrollHeight <= grid.clientHeight) {
    cell.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' })
  }
}
