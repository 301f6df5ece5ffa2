import { commands, userEvent } from 'vitest/browser'

/** A real input method, which writes into whatever has the focus. */
export const inputMethod = {
  compose: (text) => commands.compose(text),
  /** The page hears of a key that the input method takes, but gets no character from it. */
  press: (key) => commands.pressWhileComposing(key),
  commit: (text) => commands.commitComposition(text),
}

/** Types with a real key for each character, also those that an English keyboard lacks. */
export async function typeKeys(text) {
  for (const key of text) await commands.typeKey(key)
}

/** Pastes through the real clipboard into whatever has the focus. */
export async function paste(text) {
  const copy = (event) => {
    event.preventDefault()
    event.clipboardData.setData('text/plain', text)
  }
  document.addEventListener('copy', copy, { once: true })
  await commands.holdClipboard()
  try {
    await userEvent.copy()
    await userEvent.paste()
  } finally {
    await commands.releaseClipboard()
  }
}

/** What a browser or password manager does when it fills a field in. */
export function autofill(input, text) {
  input.value = text
  input.dispatchEvent(new Event('input', { bubbles: true }))
}
