import { focusedElement, lendTabIndex } from '../../dom/focus.js'
import { keepTrying } from './keep-trying.js'

/** Where the focus should start in a page, the best first. */
const STARTS = ['[autofocus]', 'h1', 'h2, h3, h4, h5, h6, [role="heading"]']

/** Focuses any element, without making it a stop of Tab. Returns whether that worked. */
function focus(element: Element): boolean {
  if (!(element instanceof HTMLElement || element instanceof SVGElement)) return false
  const takeBack = lendTabIndex(element)
  // A ring around a heading would suggest that it does something.
  element.focus({ preventScroll: true, ...(takeBack && { focusVisible: false }) })
  const worked = focusedElement() === element
  if (!worked) takeBack?.()
  return worked
}

function findAll(roots: Element[], selector: string): Element[] {
  return roots.flatMap((root) => [
    ...(root.matches(selector) ? [root] : []),
    ...root.querySelectorAll(selector),
  ])
}

/** Moves the focus to the start of a page, so that screen readers say it and Tab goes on from it. */
export function focusPage(elements: () => Element[]): void {
  let standIn: Element | undefined
  keepTrying(() => {
    const roots = elements()
    const focused = focusedElement()
    const isChosen = focused && focused !== standIn && roots.some((root) => root.contains(focused))
    if (isChosen || STARTS.some((selector) => findAll(roots, selector).some(focus))) return true
    if (!standIn?.isConnected) standIn = roots.find(focus)
    return false
  })
}

/** Scrolls to the element with an id and focuses it, as soon as it is there. */
export function goToFragment(root: () => Node | undefined, id: string): void {
  keepTrying(() => {
    const target = (root() as Partial<Document> | undefined)?.getElementById?.(id)
    if (!target) return false
    target.scrollIntoView()
    focus(target)
    return true
  })
}
