import { indexAfterKey } from '../list/navigation.js'
import { typeahead } from '../list/typeahead.js'
import type { Cursor } from './cursor.js'
import type { Dropdown } from './dropdown.js'

interface ListboxKeyOptions {
  multiple: boolean
  onDelete: () => unknown
}

/** The keys of the select-only combobox pattern. Escape belongs to the stack of overlays. */
export function listboxKeys(
  dropdown: Dropdown,
  cursor: Cursor,
  { multiple, onDelete }: ListboxKeyOptions,
): (event: KeyboardEvent) => void {
  let search = typeahead()
  const move = (key: string): void => cursor.moveTo(indexAfterKey(key, cursor.list()))

  /** Closes the list, and takes the option that the keys have led to. */
  function accept(): void {
    if (!multiple && !cursor.followsPointer) cursor.stop()?.choose()
    dropdown.close()
  }

  function whileClosed({ key }: KeyboardEvent): boolean {
    if (!['ArrowDown', 'ArrowUp', 'Enter', ' ', 'Home', 'End'].includes(key)) return false
    dropdown.open()
    if (key === 'Home' || key === 'End') move(key)
    else if (!cursor.stop()) move('Home')
    return true
  }

  function whileOpen({ key, altKey, repeat }: KeyboardEvent): boolean {
    if (key === 'Enter' || key === ' ') {
      if (repeat) return true // The key is still held from opening the list.
      const stop = cursor.stop()
      if (stop) stop.choose()
      else dropdown.close()
      return true
    }
    if (key === 'Tab' || (altKey && key === 'ArrowUp')) {
      accept()
      return key !== 'Tab'
    }
    if (altKey) return key === 'ArrowDown'
    const next = indexAfterKey(key, cursor.list())
    cursor.moveTo(next)
    return next !== undefined
  }

  function handle(event: KeyboardEvent): boolean {
    const { key, altKey, ctrlKey, metaKey } = event
    if (!dropdown.isOpen.current) search = typeahead()
    // A search starts from the chosen item, which is active once the list is open.
    if (/^\S$/u.test(key) && !altKey && !ctrlKey && !metaKey) dropdown.open()
    const isOpen = dropdown.isOpen.current
    const found = isOpen ? search(event, cursor.list()) : undefined
    if (found !== undefined) {
      cursor.moveTo(found)
      return true
    }
    if (ctrlKey || metaKey) return false
    if (key === 'Delete' || key === 'Backspace') onDelete()
    return isOpen ? whileOpen(event) : whileClosed(event)
  }

  return (event) => {
    if (!event.defaultPrevented && handle(event)) event.preventDefault()
  }
}
