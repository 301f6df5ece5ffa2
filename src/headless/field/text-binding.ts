import { batch } from '../../core/reactive/graph.js'
import { watch } from '../../core/reactive/readable.js'
import { listen } from '../../dom/events.js'
import type { ControlValue } from './value.js'

/**
 * Binds a text input to a value both ways. A lens may give back other text than was typed ("01"
 * comes back as "1"); the input shows that when it is left, and not under the user's caret.
 * Returns a function that drops what was typed and shows the value, for `onReset`.
 */
export function bindText(
  input: HTMLInputElement | HTMLTextAreaElement,
  value: ControlValue<string>,
): () => void {
  let echo: string | undefined

  function show(text: string | null | undefined): void {
    echo = undefined
    if (input.value !== (text ?? '')) input.value = text ?? ''
  }

  watch(
    () => value.current,
    (text) => {
      if (text !== echo) show(text)
    },
  )
  listen(input, 'input', () =>
    batch(() => {
      value.change(input.value)
      echo = value.current
    }),
  )
  listen(input, 'blur', () => {
    if (!value.wasRefused()) show(value.current)
  })
  return () => show(value.current)
}
