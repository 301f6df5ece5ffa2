import { isRightToLeft } from '../../direction.js'

/** By how much to scroll so that a stretch lies within another. Its start matters most. */
function overlap(start: number, end: number, freeStart: number, freeEnd: number): number {
  return start < freeStart
    ? start - freeStart
    : Math.max(0, Math.min(end - freeEnd, start - freeStart))
}

/** Scrolls a cell into view, clear of the grid's header, footer and pinned columns. */
export function scrollClear(cell: HTMLElement, grid: HTMLElement): void {
  const isSticky = (element: Element): boolean => getComputedStyle(element).position === 'sticky'
  const box = cell.getBoundingClientRect()
  const outer = grid.getBoundingClientRect()
  const free = {
    top: outer.top + grid.clientTop,
    left: outer.left + grid.clientLeft,
    right: 0,
    bottom: 0,
  }
  free.right = free.left + grid.clientWidth
  free.bottom = free.top + grid.clientHeight

  const [header, body, footer] = grid.children
  const isInBody = body?.contains(cell)
  free.top = header?.getBoundingClientRect().bottom ?? free.top
  free.bottom -= footer?.getBoundingClientRect().height ?? 0

  const siblings = [...(cell.parentElement?.children ?? [])]
  const isBackwards = isRightToLeft(grid)
  for (const pinned of siblings.filter(
    (other) => other.hasAttribute('data-pinned') && isSticky(other),
  )) {
    const { left, right } = pinned.getBoundingClientRect()
    const isOnLeft = siblings.indexOf(pinned) < siblings.indexOf(cell) !== isBackwards
    if (isOnLeft) free.left = Math.max(free.left, right)
    else free.right = Math.min(free.right, left)
  }

  grid.scrollBy({
    left: isSticky(cell) ? 0 : overlap(box.left, box.right, free.left, free.right),
    top: isInBody ? overlap(box.top, box.bottom, free.top, free.bottom) : 0,
    behavior: 'instant',
  })
  // The page may have to scroll as well.
  const { top, bottom } = cell.getBoundingClientRect()
  if (top < 0 || bottom > innerHeight || grid.scrollHeight <= grid.clientHeight) {
    cell.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' })
  }
}
