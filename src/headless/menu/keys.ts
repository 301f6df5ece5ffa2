import { listen } from '../../dom/events.js'
import { focusedElement } from '../../dom/focus.js'
import { sidewaysOf } from '../direction.js'
import { indexAfterKey } from '../list/navigation.js'
import { typeahead } from '../list/typeahead.js'
import { focusItem, itemsOf, type MenuTree } from './level.js'

function textOf(item: HTMLElement | undefined): string {
  return item?.dataset.textValue ?? item?.ariaLabel ?? item?.textContent ?? ''
}

/** Closes the menu, and lets Tab act as if it had been pressed where the focus went back to. */
function tabOn(event: KeyboardEvent, tree: MenuTree): void {
  tree.close()
  const opener = focusedElement()
  if (!opener || opener.closest('[role="menu"]')) return
  // A popover around the trigger steers Tab, and would never hear a key from this portal.
  event.stopPropagation()
  if (!opener.dispatchEvent(new KeyboardEvent('keydown', event))) event.preventDefault()
}

/** Moves the focus through a panel by arrows, Home, End, the page keys and first letters. */
export function followKeys(panel: HTMLElement, tree: MenuTree, goBack?: () => void): void {
  const search = typeahead()

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Tab') return tabOn(event, tree)
    const items = itemsOf(panel)
    const list = { count: items.length, active: items.indexOf(event.target as HTMLElement) }
    const pageSize = Math.floor(panel.clientHeight / (items[0]?.offsetHeight || Infinity))
    const index =
      search(event, { ...list, textOf: (index) => textOf(items[index]) }) ??
      indexAfterKey(event.key, { ...list, loop: true, pageSize })
    if (index === undefined) return
    event.preventDefault()
    if (index >= 0) focusItem(panel, index)
  }

  // Before the items hear it, as a space may be part of a search.
  listen(panel, 'keydown', onKeyDown, { capture: true })
  listen(panel, 'keydown', (event) => {
    const way = sidewaysOf(event)
    if (event.defaultPrevented || (way === 0 && event.key !== ' ')) return
    event.preventDefault() // Or the page would scroll from under the menu.
    if (way < 0) goBack?.()
  })
}
