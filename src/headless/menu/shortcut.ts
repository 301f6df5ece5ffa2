/** How keys are written in menus, and their names in `aria-keyshortcuts`. */
const KEY_NAMES: Record<string, string> = {
  ctrl: 'Control',
  '⌃': 'Control',
  cmd: 'Meta',
  '⌘': 'Meta',
  option: 'Alt',
  '⌥': 'Alt',
  '⇧': 'Shift',
  del: 'Delete',
  '⌦': 'Delete',
  '⌫': 'Backspace',
  '↩': 'Enter',
  '↵': 'Enter',
  esc: 'Escape',
  '↑': 'ArrowUp',
  '↓': 'ArrowDown',
  '←': 'ArrowLeft',
  '→': 'ArrowRight',
  '+': 'Plus',
}

/** Turns a shortcut as it is shown, such as `Ctrl+S` or `⇧⌘S`, into what ARIA asks for. */
export function ariaShortcut(shown: string): string {
  // A plus joins keys, unless it is the last one.
  const keys = shown.match(/[⌃⌘⌥⇧]|[^⌃⌘⌥⇧+\s]+|\+$/g) ?? []
  return keys.map((key) => KEY_NAMES[key.toLowerCase()] ?? key).join('+')
}
