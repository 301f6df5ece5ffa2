import { listen } from '../../dom/events.js'
import type { Control } from '../field/control.js'
import { nativeElementsOf } from '../field/registry.js'
import { indexAfterKey } from '../list/navigation.js'
import { isRightToLeft } from '../direction.js'

/** Does what Enter does in an input that belongs to the form. */
function submit(form: HTMLFormElement | undefined): void {
  const elements = (form ? nativeElementsOf(form) : []) as HTMLButtonElement[]
  elements.find((element) => element.type === 'submit')?.click()
}

/**
 * Gives a radio its keys. Browsers differ in whether the arrows go round and follow the direction
 * of the text, and none knows a read-only group, in which they only move the focus.
 */
export function listenToRadioKeys(
  input: HTMLInputElement,
  control: Control,
  radiosInOrder: () => HTMLInputElement[],
): void {
  listen(input, 'keydown', (event) => {
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return
    const radios = radiosInOrder().filter((radio) => !radio.disabled)
    const list = { count: radios.length, active: radios.indexOf(input), loop: true }
    const flow = isRightToLeft(input) ? 'rtl' : 'ltr'
    const index = indexAfterKey(event.key, list) ?? indexAfterKey(event.key, { ...list, flow })
    const next = index === undefined ? undefined : radios[index]
    if (!next) return
    event.preventDefault()
    next.focus()
    // A click sends the events that the browser's own arrow keys do.
    if (control.editable() && !next.checked) next.click()
  })
  // Like the browser's own submission, this event is left out if an app cancels `keydown`.
  listen(input, 'keypress', (event) => {
    if (event.key === 'Enter') submit(control.form())
  })
}
