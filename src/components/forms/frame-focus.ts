const INTERACTIVE = 'input, button, a, select, [tabindex]'
/** A button of the control's own, and not one that the app has put beside the text. */
const OWN_BUTTON = 'button:not([data-part=prefix] *, [data-part=suffix] *)'

/**
 * A press on a control's frame focuses its first input. One on its buttons leaves the focus where
 * it is, and so a phone's keyboard as it is.
 */
export function focusFromFrame(event: MouseEvent & { currentTarget: Element }): void {
  const frame = event.currentTarget
  const pressed = (event.target as Element).closest(INTERACTIVE)
  const isOnFrame = pressed === frame || !frame.contains(pressed)
  if (isOnFrame || pressed?.matches(OWN_BUTTON)) event.preventDefault()
  if (isOnFrame) frame.querySelector<HTMLElement>(':scope > input')?.focus()
}
