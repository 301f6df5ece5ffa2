/** Whether a key belongs to an input method. Safari ends the composition before its last key. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229
}

/** Whether a key is a shortcut of the browser or the system, which a control leaves alone. */
export function isShortcut(event: KeyboardEvent): boolean {
  return event.altKey || event.ctrlKey || event.metaKey
}
