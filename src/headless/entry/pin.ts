import { clamp } from '../../core/clamp.js'
import { inject } from '../../core/reactive/context.js'
import { Signal } from '../../core/reactive/graph.js'
import { derived, type Reactive, read, watch } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import { listen } from '../../dom/events.js'
import { focusedElement } from '../../dom/focus.js'
import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import { localeKey } from '../../i18n/locale.js'
import { plainText } from '../../i18n/plain-text.js'
import type { Control } from '../field/control.js'
import { controlValue, type ValueProps } from '../field/value.js'
import { isComposing, isShortcut } from '../keys.js'
import { patientEdits } from './unfinished.js'

/** The value and the kind of a code. */
export interface PinOptions extends ValueProps<string> {
  /**
   * How many characters the code has. A shorter code gets a message.
   * @default 6
   */
  length?: Reactive<number | undefined>
  /**
   * Digits only, or Latin letters too. The digits of all scripts are stored as 0 to 9.
   * @default 'numeric'
   */
  type?: Reactive<'numeric' | 'alphanumeric' | undefined>
  /** Called with the code whenever a change by the user leaves it complete. */
  onComplete?: (code: string) => unknown
}

/** A text input that holds a code, and is shown as a row of cells. */
export interface Pin {
  length: () => number
  code: () => string
  /** What is selected, or the caret twice, while the input has the focus. */
  selection: () => readonly [start: number, end: number] | undefined
  /** Goes to a cell, where typing replaces what is there, or to the first empty one. */
  goTo: (index: number) => void
}

function checkLength(length = 6): number {
  if (Number.isInteger(length) && length > 0) return length
  throw new RangeError(`pinField needs a whole length above 0, but got ${length}.`)
}

function followSelection(input: HTMLInputElement): [Pin['selection'], update: () => void] {
  const selection = new Signal<ReturnType<Pin['selection']>>(undefined)
  let stop: (() => void) | undefined

  function update(): void {
    const hasFocus = focusedElement() === input
    selection.set(hasFocus ? [input.selectionStart ?? 0, input.selectionEnd ?? 0] : undefined)
  }

  listen(input, 'focus', () => {
    // Older browsers tell only the document.
    stop ??= listen(input.ownerDocument, 'selectionchange', update)
    update()
  })
  for (const type of ['blur', 'selectionchange', 'keyup']) listen(input, type, update)
  return [() => selection.get(), update]
}

/**
 * Makes an input hold a code, and attaches `control` to it. One input for all the cells is what
 * autofill, pasting and screen readers expect.
 */
export function pin(control: Control, input: HTMLInputElement, options: PinOptions): Pin {
  const locale = inject(localeKey)
  const value = controlValue(options, '')
  const length = derived(() => checkLength(read(options.length)))
  untracked(() => length.current)
  const isNumeric = (): boolean => read(options.type) !== 'alphanumeric'
  const clean = (text: string): string =>
    plainText(text, locale.current).replace(isNumeric() ? /\D/g : /[^\da-z]/gi, '')
  const code = (): string => (value.current ?? '').slice(0, length.current)
  const isPartial = (): boolean => code() !== '' && code().length < length.current
  const edit = patientEdits(control, input)
  const [selection, updateSelection] = followSelection(input)
  const digitsMissing = kitText('digitsMissing', en.digitsMissing)
  const charactersMissing = kitText('charactersMissing', en.charactersMissing)
  let composing = false

  function showCode(): void {
    if (!composing && input.value !== code()) input.value = code()
    updateSelection()
  }

  function select(start: number, end: number): void {
    input.setSelectionRange(start, end)
    updateSelection()
  }

  function goTo(index: number): void {
    const start = clamp(index, 0, input.value.length)
    select(start, start + 1)
  }

  function takeText(): void {
    const before = code()
    const next = clean(input.value).slice(0, length.current)
    const caret = clean(input.value.slice(0, input.selectionEnd ?? undefined)).length
    edit(() => {
      if (next !== before) value.change(next)
      return isPartial()
    })
    if (!composing) {
      showCode()
      // After a deletion the caret stays between two cells, so that the gap can be filled.
      if (next.length === before.length || next.length === length.current) goTo(caret)
      else select(caret, caret)
    }
    if (next !== before && next.length === length.current) options.onComplete?.(next)
  }

  function screenInsertion(event: InputEvent): void {
    if (!event.data || event.isComposing || !control.editable()) return
    const inserted = clean(event.data)
    // A refused character must not wipe out the one that is selected.
    if (!inserted) return event.preventDefault()
    if (inserted.length < length.current) return
    // A whole code replaces what is there, wherever the caret is.
    event.preventDefault()
    input.value = inserted
    input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }))
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event) || isShortcut(event) || event.shiftKey) return
    const [start, end] = [input.selectionStart ?? 0, input.selectionEnd ?? 0]
    const right = Math.max(end, start + 1)
    const index = { ArrowLeft: start - 1, ArrowRight: right, Home: 0, End: Infinity }[event.key]
    if (index === undefined) return
    event.preventDefault()
    goTo(index)
  }

  function error(): string | undefined {
    if (!isPartial()) return undefined
    return (isNumeric() ? digitsMissing : charactersMissing)()(length.current)
  }

  watch(code, showCode)
  listen(input, 'beforeinput', screenInsertion)
  listen(input, 'input', takeText)
  listen(input, 'keydown', onKeyDown)
  listen(input, 'compositionstart', () => (composing = true))
  listen(input, 'compositionend', () => {
    composing = false
    takeText()
  })
  control.attach(input, { value, error })
  return { length: () => length.current, code, selection, goTo }
}
