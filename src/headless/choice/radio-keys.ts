import { listen } from '../../dom/events.js'
import { flowOf } from '../direction.js'
import type { Control } from '../field/control.js'
import { nativeElementsOf } from '../field/registry.js'
import { isShortcut } from '../keys.js'
import { indexAfterKey } from '../list/navigation.js'

/** Does what Enter does in an input that belongs to the form. */
function submit(form: HTMLFormElement | undefined): void {
  const elements = (form ? nativeElementsOf(form) : []) as HTMLButtonElement[]
  elements.find((element) => element.type === 'submit')?.click()
}

/** The radio that a key leads to: all four arrows go round the group. */
export function radioAfterKey<Radio extends Element>(
  event: KeyboardEvent,
  radios: readonly Radio[],
): Radio | undefined {
  if (event.defaultPrevented || isShortcut(event)) return undefined
  const from = event.currentTarget as Radio
  const list = { count: radios.length, active: radios.indexOf(from), loop: true }
  const index =
    indexAfterKey(event.key, list) ?? indexAfterKey(event.key, { ...list, flow: flowOf(from) })
  return radios[index ?? -1]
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
    const enabled = radiosInOrder().filter((radio) => !radio.disabled)
    const next = radioAfterKey(event, enabled)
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
