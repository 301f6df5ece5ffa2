import { batch, Signal } from '../../core/reactive/graph.js'
import { type Readable, watch } from '../../core/reactive/readable.js'
import { listen } from '../../dom/events.js'
import { focusedElement } from '../../dom/focus.js'
import type { Control } from '../field/control.js'
import type { ControlValue } from '../field/value.js'
import { isComposing } from '../keys.js'
import type { NumberNotation } from './number-notation.js'
import { countDigits, placeAfterDigits, regroup, type TextState } from './regroup.js'
import { patientEdits } from './unfinished.js'

/** What the text of a number field is bound to. */
export interface NumberTextOptions {
  control: Control
  value: ControlValue<number | null>
  notation: Readable<NumberNotation>
  /** Whether a number lies within the bounds. */
  isAllowed: (value: number) => boolean
}

/** The text of a number field, bound to its value both ways. */
export interface NumberText {
  /** Whether the input holds text that is no number. */
  isUnreadable: () => boolean
  /** Drops what was typed, and shows the value. */
  showValue: () => void
}

function stateOf(input: HTMLInputElement): TextState {
  return { text: input.value, caret: input.selectionStart ?? 0 }
}

/** Replaces an input's text, and keeps a caret inside it by the same digit. */
function rewrite(input: HTMLInputElement, next: string): void {
  const { text, caret } = stateOf(input)
  if (text === next) return
  const keepsCaret = focusedElement() === input && caret === input.selectionEnd
  input.value = next
  if (!keepsCaret || caret === text.length) return
  const place = placeAfterDigits(next, countDigits(text.slice(0, caret)))
  input.setSelectionRange(place, place)
}

/**
 * The value follows each key that leaves a number in the input. When the user is done, the number
 * is rounded and written in its format; text that is none stays, and the value becomes `null`.
 */
export function bindNumberText(input: HTMLInputElement, options: NumberTextOptions): NumberText {
  const { control, value, notation, isAllowed } = options
  const unreadable = new Signal(false)
  const edit = patientEdits(control, input)
  /** Set while the input holds the user's text: the value that this text has led to. */
  let typed: { echo: number | null } | undefined
  let beforeEdit: TextState | undefined

  const parse = (): number | null =>
    input.value.trim() ? notation.current.parse(input.value) : null

  function showValue(): void {
    typed = undefined
    rewrite(input, notation.current.format(value.current ?? null))
    batch(() => {
      unreadable.set(false)
      if (focusedElement() === input) control.visits.held.set(undefined)
    })
  }

  function write(next: number | null): void {
    if (next !== value.current) value.change(next)
    typed = { echo: value.current }
  }

  function mendGrouping(): void {
    const after = stateOf(input)
    const mended = beforeEdit ? regroup(beforeEdit, after, notation.current) : after
    beforeEdit = undefined
    if (mended === after) return
    input.value = mended.text
    input.setSelectionRange(mended.caret, mended.caret)
  }

  /** Takes the text as it is now, and says whether it is on its way to a good number. */
  function takeText(composing: boolean): boolean {
    if (!composing) mendGrouping()
    const number = parse()
    const isNumber = !Number.isNaN(number)
    unreadable.set(!isNumber)
    write(isNumber ? number : value.current)
    if (isNumber) return number !== null && !isAllowed(number)
    return composing || notation.current.isPartial(input.value)
  }

  function commit(): void {
    if (!typed) return
    const number = parse()
    batch(() => {
      if (Number.isNaN(number)) return write(null)
      write(number === null ? null : notation.current.round(number))
      showValue()
    })
  }

  watch(
    () => value.current,
    (number) => {
      if (!typed || (number !== typed.echo && number !== parse())) showValue()
    },
  )
  watch(notation, () => {
    if (!unreadable.value) showValue()
    else if (!Number.isNaN(parse())) commit()
  })
  listen(input, 'compositionstart', () => (beforeEdit = stateOf(input)))
  listen(input, 'beforeinput', ({ isComposing, inputType }) => {
    if (isComposing) return
    beforeEdit = /^history|Drop$/.test(inputType) ? undefined : stateOf(input)
  })
  listen(input, 'input', (event) => edit(() => takeText(event.isComposing)))
  listen(input, 'compositionend', () => edit(() => takeText(false)))
  listen(input, 'keydown', (event) => {
    if (event.key === 'Enter' && !isComposing(event)) commit()
  })
  listen(input, 'blur', () => {
    // The focus stays when the user goes to another window, perhaps to look up the other digits.
    if (focusedElement() !== input) commit()
  })
  return { isUnreadable: () => unreadable.get(), showValue }
}
