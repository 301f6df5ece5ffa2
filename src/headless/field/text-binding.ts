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
  onText?: (text: string) => void,
): () => void {
  let echo: string | undefined
  let known = ''
  let isComposing = false
  let isBehind = false

  function show(): void {
    const text = (value.current as string | null | undefined) ?? ''
    echo = undefined
    isComposing = isBehind = false
    if (input.value !== text) input.value = text
    known = input.value
    onText?.(known)
  }

  function take(): void {
    known = input.value
    batch(() => {
      onText?.(known)
      value.change(known)
      echo = value.current
    })
  }

  watch(
    () => value.current,
    (text) => {
      // Writing to the input would end the composition of an input method.
      isBehind = text !== echo
      if (isBehind && !isComposing) show()
    },
  )
  listen(input, 'input', take)
  // Some password managers send no other event.
  listen(input, 'change', () => input.value !== known && take())
  listen(input, 'compositionstart', () => (isComposing = true))
  listen(input, 'compositionend', () => {
    isComposing = false
    if (isBehind && value.current !== echo) show()
  })
  listen(input, 'blur', () => {
    if (!value.wasRefused()) show()
  })
  return show
}
