/** Whether an element is laid out from right to left. */
export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl'
}

/** The way in which an element's text runs. */
export function flowOf(element: Element): 'ltr' | 'rtl' {
  return isRightToLeft(element) ? 'rtl' : 'ltr'
}

/** 1 for the arrow key that points along the text, -1 for the one against it, and else 0. */
export function sidewaysOf(event: KeyboardEvent): number {
  const way = Number(event.key === 'ArrowRight') - Number(event.key === 'ArrowLeft')
  return way && isRightToLeft(event.target as Element) ? -way : way
}
