import { isComposing } from '../keys.js'
import { indexAfterKey } from '../list/navigation.js'
import type { Cursor } from './cursor.js'
import type { Dropdown } from './dropdown.js'

interface ComboboxKeyOptions {
  /** Each returns whether it has used the key. */
  onEnter: () => boolean
  onEscape: () => boolean
}

const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End']

/** The keys of the editable combobox pattern. While the list is open, Escape is the stack's. */
export function comboboxKeys(
  dropdown: Dropdown,
  cursor: Cursor,
  { onEnter, onEscape }: ComboboxKeyOptions,
): (event: KeyboardEvent) => void {
  const move = (key: string): void =>
    cursor.moveTo(indexAfterKey(key, { ...cursor.list(), loop: true }))

  function onArrow({ key, altKey }: KeyboardEvent, wasOpen: boolean): void {
    if (altKey && key === 'ArrowUp') return dropdown.close()
    dropdown.open()
    // Opening has made the chosen item active, if it is in the list.
    if (!altKey && (wasOpen || !cursor.stop())) move(key)
  }

  function handle(event: KeyboardEvent): boolean {
    const { key } = event
    const isOpen = dropdown.isOpen.current
    if (CARET_KEYS.includes(key)) cursor.leave()
    if (event.ctrlKey || event.metaKey || event.shiftKey) return key === 'Enter' && onEnter()
    if (key === 'Enter') return onEnter()
    if (key === 'Escape') return !isOpen && onEscape()
    if (key === 'ArrowDown' || key === 'ArrowUp') onArrow(event, isOpen)
    else if (isOpen && (key === 'PageDown' || key === 'PageUp')) move(key)
    else return false
    return true
  }

  return (event) => {
    if (!event.defaultPrevented && !isComposing(event) && handle(event)) event.preventDefault()
  }
}
