import { listen } from '../dom/events.js'
import { flowOf } from './direction.js'
import { isShortcut } from './keys.js'
import { indexAfterKey } from './list/navigation.js'

/** Makes the buttons in an element one stop for Tab, with the keys of the WAI-ARIA toolbar pattern. */
export function toolbarKeys(toolbar: HTMLElement): void {
  const buttons = [...toolbar.querySelectorAll('button')]
  function stopAt(chosen: EventTarget | null | undefined): void {
    for (const button of buttons) button.tabIndex = button === chosen ? 0 : -1
  }
  stopAt(buttons[0])
  listen(toolbar, 'focusin', ({ target }) => stopAt(target))
  listen(toolbar, 'keydown', (event) => {
    if (isShortcut(event)) return
    const index = indexAfterKey(event.key, {
      count: buttons.length,
      active: buttons.indexOf(event.target as HTMLButtonElement),
      flow: flowOf(toolbar),
      loop: true,
    })
    if (index === undefined) return
    event.preventDefault()
    buttons[index]?.focus()
  })
}
