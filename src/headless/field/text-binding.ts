import { batch } from '../../core/reactive/graph.js'
import { watch } from '../../core/reactive/readable.js'
import { activeScope, runInScope } from '../../core/reactive/scope.js'
import { listen } from '../../dom/events.js'
import { languageInForce } from '../../i18n/kit-texts.js'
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
  const scope = activeScope
  const language = languageInForce()
  let lastLanguage: object | undefined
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

  /** Has refused text read in a new language, which takes it or says in its own words why not. */
  function retry(): void {
    // A refusal ends with the scope that it was made in.
    runInScope(scope, () => value.retry(known))
    echo = value.current
  }

  watch(
    () => [value.current, language.current] as const,
    ([, present]) => {
      if (lastLanguage && lastLanguage !== present && value.wasRefused()) retry()
      lastLanguage = present
      // Writing to the input would end the composition of an input method.
      isBehind = value.current !== echo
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
