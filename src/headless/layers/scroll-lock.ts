import { pageWide } from '../../core/page-wide.js'
import { onCleanup } from '../../core/reactive/scope.js'

function override(element: HTMLElement, property: string, value: string): () => void {
  const { style } = element
  const before = [style.getPropertyValue(property), style.getPropertyPriority(property)] as const
  style.setProperty(property, value, 'important')
  return () => {
    style.setProperty(property, ...before)
    if (!element.getAttribute('style')) element.removeAttribute('style')
  }
}

function lock(): (() => void)[] {
  const { documentElement: root, body } = document
  const isVisible = (element: Element): boolean => getComputedStyle(element).overflow === 'visible'
  // The viewport takes the body's overflow as long as the root has none of its own.
  const scroller = isVisible(root) && !isVisible(body) ? body : root
  // A gutter keeps the scrollbar's room for fixed elements too, which padding would not.
  const needsGutter =
    innerWidth > root.clientWidth && getComputedStyle(root).scrollbarGutter === 'auto'
  return [
    ...(needsGutter ? [override(root, 'scrollbar-gutter', 'stable')] : []),
    override(scroller, 'overflow-x', 'hidden'),
    override(scroller, 'overflow-y', 'hidden'),
  ]
}

/** Keeps the page from scrolling, and from shifting, until the scope ends. */
export function lockScroll(): void {
  const page = pageWide('scrollLock', () => ({ holders: 0, restore: [] as (() => void)[] }))
  if (page.holders++ === 0) page.restore = lock()
  onCleanup(() => {
    if (--page.holders === 0) for (const undo of page.restore.splice(0)) undo()
  })
}
