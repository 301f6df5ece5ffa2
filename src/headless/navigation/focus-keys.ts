import { isShortcut } from '../entry/keys.js'
import { indexAfterKey } from '../list/navigation.js'
import { isRightToLeft } from '../direction.js'

/** Sorts elements as they lie in the page. */
export function inPageOrder<E extends Element>(elements: Iterable<E>): E[] {
  return [...elements].sort((a, b) =>
    a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  )
}

/** Lets the arrows, Home and End move the focus round some buttons. Returns the one that got it. */
export function focusByKey(
  event: KeyboardEvent,
  buttons: Iterable<HTMLElement>,
  isVertical: boolean,
): HTMLElement | undefined {
  if (event.defaultPrevented || isShortcut(event)) return undefined
  const from = event.currentTarget as HTMLElement
  const row = inPageOrder(buttons)
  const index = indexAfterKey(event.key, {
    count: row.length,
    active: row.indexOf(from),
    isSkipped: (place) => row[place]?.matches(':disabled, [aria-disabled=true]') ?? true,
    loop: true,
    flow: isVertical ? 'vertical' : isRightToLeft(from) ? 'rtl' : 'ltr',
  })
  const next = row[index ?? -1]
  if (!next) return undefined
  event.preventDefault()
  next.focus()
  return next
}
