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

const MODIFIERS = ['Control', 'Alt', 'Shift', 'Meta']

/** A shortcut as it is shown. `Mod` is ⌘ on Apple's systems, and Ctrl on others. */
export function shortcutText(shortcut: string): string {
  return shortcut.replace(/\bmod\b/gi, /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl')
}

/** The keys of a shortcut as they are shown. */
export function shortcutKeys(shortcut: string): string[] {
  // A plus joins keys, unless it is the last one.
  return shortcutText(shortcut).match(/[⌃⌘⌥⇧]|[^⌃⌘⌥⇧+\s]+|\+$/g) ?? []
}

function keyNames(shortcut: string): string[] {
  return shortcutKeys(shortcut).map((key) => KEY_NAMES[key.toLowerCase()] ?? key)
}

/** Turns a shortcut as it is shown, such as `Ctrl+S` or `⇧⌘S`, into what ARIA asks for. */
export function ariaShortcut(shown: string): string {
  return keyNames(shown).join('+')
}

/** Whether a key press is a shortcut such as `Mod+K`. */
export function matchesShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const names = keyNames(shortcut).map((name) => name.toLowerCase())
  const key = names.at(-1) ?? ''
  // A sign such as `?` needs Shift in one layout and not in another.
  const isSign = /^([^\p{L}\p{N}]|plus)$/u.test(key)
  const hasModifiers = MODIFIERS.every(
    (modifier) =>
      (isSign && modifier === 'Shift') ||
      event.getModifierState(modifier) === names.includes(modifier.toLowerCase()),
  )
  const pressed = ({ ' ': 'space', '+': 'plus' }[event.key] ?? event.key).toLowerCase()
  // A layout without Latin letters has them by their place.
  const isByPlace = /[^ -~]/.test(pressed) && event.code.toLowerCase() === `key${key}`
  return hasModifiers && (pressed === key || isByPlace)
}
