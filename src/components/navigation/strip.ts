import { listen } from '../../dom/events.js'
import { isRightToLeft } from '../../headless/direction.js'
import { distanceIntoView } from '../../headless/into-view.js'
import { onMutation, onResize } from '../../headless/observers.js'
import type { Style } from '../../theme/style.js'

/** A row that scrolls where it has no room, and fades at each edge that hides something. */
export const strip: Style = {
  display: 'flex',
  overflowX: 'auto',
  overscrollBehaviorX: 'contain',
  scrollbarWidth: 'none',
  scrollPaddingInline: 'giant',
  '--tinct-fade-left': '0px',
  '--tinct-fade-right': '0px',
  '&:where([data-more-left])': { '--tinct-fade-left': '3rem' },
  '&:where([data-more-right])': { '--tinct-fade-right': '3rem' },
  '&:where([data-more-left], [data-more-right])': {
    maskImage:
      'linear-gradient(to right, #0000, #000 var(--tinct-fade-left), #000 calc(100% - var(--tinct-fade-right)), #0000)',
  },
}

/** The line under the present item of a strip. It is a border because that survives forced colours. */
export const underline: Style = {
  content: '""',
  position: 'absolute',
  insetInline: 0,
  bottom: 0,
  borderBottomStyle: 'solid',
  borderBottomWidth: 'large',
  borderColor: 'scheme.main',
}

/** Keeps the item of a strip that matches `present` in view, and marks the edges that hide some. */
export function watchStrip(row: HTMLElement, present: string): void {
  function markEdges(): void {
    const beyond = row.scrollWidth - row.clientWidth
    const left = isRightToLeft(row) ? beyond + row.scrollLeft : row.scrollLeft
    row.toggleAttribute('data-more-left', left > 1)
    row.toggleAttribute('data-more-right', beyond - left > 1)
  }

  // Not by `scrollIntoView`, which would move the page as well.
  function reveal(): void {
    const item = row.querySelector(present)?.getBoundingClientRect()
    const { left, right } = row.getBoundingClientRect()
    const margin = parseFloat(getComputedStyle(row).scrollPaddingLeft) || 0
    if (item)
      row.scrollLeft += distanceIntoView([item.left, item.right], [left + margin, right - margin])
    markEdges()
  }

  const attributeFilter = ['aria-selected', 'aria-current']
  onResize(row, reveal)
  onMutation(row, { subtree: true, childList: true, characterData: true, attributeFilter }, reveal)
  listen(row, 'scroll', markEdges, { passive: true })
}
