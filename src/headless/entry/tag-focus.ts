import { listen } from '../../dom/events.js'
import { flowOf } from '../direction.js'
import { isComposing, isShortcut } from '../keys.js'
import { indexAfterKey } from '../list/navigation.js'
import type { Tags } from './tags.js'

/**
 * Moves the focus among the tags, which are the children of `list`, and the input behind them.
 * Returns a function that removes a tag for a pointer.
 */
export function tagFocus(
  tags: Pick<Tags, 'control' | 'remove'>,
  list: HTMLElement,
  input: HTMLInputElement,
): (tag: Element) => void {
  const elements = (): HTMLElement[] => [...list.children] as HTMLElement[]
  const indexOf = (target: EventTarget | null): number =>
    elements().findIndex((tag) => tag.contains(target as Node))
  const focus = (index: number): void => (elements()[index] ?? input).focus()
  let isTouched = false

  function remove(index: number, next: HTMLElement | undefined): void {
    // First, or the focus would fall to the page with the tag.
    next?.focus()
    tags.remove(index)
  }

  function indexAfter({ key }: KeyboardEvent, active: number): number | undefined {
    return indexAfterKey(key, { count: elements().length + 1, active, flow: flowOf(input) })
  }

  listen(input, 'keydown', (event) => {
    const last = elements().length - 1
    const isPlain = !isComposing(event) && !isShortcut(event) && !event.shiftKey
    if (!isPlain || last < 0 || input.selectionEnd !== 0) return
    const isBack = event.key.startsWith('Arrow') && indexAfter(event, last + 1) === last
    // A Backspace that is held to empty the input stops there.
    if (!isBack && (event.key !== 'Backspace' || event.repeat)) return
    event.preventDefault()
    focus(last)
  })

  listen(list, 'keydown', (event) => {
    if (isShortcut(event)) return
    const { key } = event
    const index = indexOf(event.target)
    const next = key === 'Escape' ? elements().length : indexAfter(event, index)
    if (next !== undefined) {
      event.preventDefault()
      focus(next)
    } else if (key === 'Backspace' || key === 'Delete') {
      event.preventDefault()
      if (event.repeat || !tags.control.editable()) return
      const [before, after] = [elements()[index - 1], elements()[index + 1] ?? input]
      remove(index, key === 'Backspace' ? (before ?? after) : after)
    } else if (key.length === 1 || key === 'Dead' || isComposing(event)) {
      // The character follows the focus.
      input.focus()
    }
  })

  listen(list, 'pointerdown', (event) => (isTouched = event.pointerType === 'touch'))
  return (tag) => {
    // After a tap, the focus would bring up a phone's keyboard.
    const needsFocus = !isTouched || tag.matches(':focus-within')
    isTouched = false
    remove(indexOf(tag), needsFocus ? input : undefined)
  }
}
