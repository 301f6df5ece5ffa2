import { pageWide } from '../core/page-wide.js'
import { activeScope } from '../core/reactive/scope.js'

/**
 * A DOM id as near to `wanted` as can be: without spaces, which would split an id list, and with a
 * number if it is taken. It is free again when the scope ends.
 */
export function claimId(wanted: string): string {
  const claimed = pageWide('claimedIds', () => new Set<string>())
  const base = wanted.replace(/\s+/g, '-') || 'field'
  let id = base
  for (let count = 2; claimed.has(id) || document.getElementById(id); count++) {
    id = `${base}-${count}`
  }
  claimed.add(id)
  const release = (): void => void claimed.delete(id)
  // Outside a scope nothing says when the element goes, so only the document holds its id.
  if (activeScope) activeScope.addCleanup(release)
  else setTimeout(release)
  return id
}

/** Adds an id to an attribute that lists some, such as `aria-describedby`, or takes it out. */
export function toggleIdRef(element: Element, attribute: string, id: string, on: boolean): void {
  const others = (element.getAttribute(attribute) ?? '')
    .split(/\s+/)
    .filter((other) => other && other !== id)
  const ids = on ? [...others, id] : others
  if (ids.length > 0) element.setAttribute(attribute, ids.join(' '))
  else element.removeAttribute(attribute)
}
