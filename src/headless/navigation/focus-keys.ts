import { flowOf } from '../direction.js'
import { isShortcut } from '../keys.js'
import { indexAfterKey } from '../list/navigation.js'
import { inPageOrder } from '../page-order.js'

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
    flow: isVertical ? 'vertical' : flowOf(from),
  })
  const next = row[index ?? -1]
  if (!next) return undefined
  event.preventDefault()
  next.focus()
  return next
}
