import { derived, type Readable } from '../../core/reactive/readable.js'
import { listen } from '../../dom/events.js'
import { focusedElement } from '../../dom/focus.js'
import type { NumberNotation } from './number-notation.js'
import { countDigits, type Grouping, placeAfterDigits, regroup, type TextState } from './regroup.js'
import {
  bindTypedValue,
  type Notation,
  type TypedValue,
  type TypedValueOptions,
} from './typed-value.js'

function stateOf(input: HTMLInputElement): TextState {
  return { text: input.value, caret: input.selectionStart ?? 0 }
}

/** Replaces an input's text, and keeps a caret inside it by the same digit. */
function rewrite(input: HTMLInputElement, next: string): void {
  const { text, caret } = stateOf(input)
  const keepsCaret = focusedElement() === input && caret === input.selectionEnd
  input.value = next
  if (!keepsCaret || caret === text.length) return
  const place = placeAfterDigits(next, countDigits(text.slice(0, caret)))
  input.setSelectionRange(place, place)
}

/** Mends the separators of an input's number after each edit. */
function keepGrouped(input: HTMLInputElement, grouping: Readable<Grouping>): void {
  let beforeEdit: TextState | undefined

  function mend(): void {
    const after = stateOf(input)
    const mended = beforeEdit ? regroup(beforeEdit, after, grouping.current) : after
    beforeEdit = undefined
    if (mended === after) return
    input.value = mended.text
    input.setSelectionRange(mended.caret, mended.caret)
  }

  listen(input, 'compositionstart', () => (beforeEdit = stateOf(input)))
  listen(input, 'beforeinput', ({ isComposing, inputType }) => {
    if (isComposing) return
    beforeEdit = /^history|Drop$/.test(inputType) ? undefined : stateOf(input)
  })
  listen(input, 'input', ({ isComposing }) => isComposing || mend())
  listen(input, 'compositionend', mend)
}

function notationOf(numbers: NumberNotation): Notation<number> {
  return {
    format: (value) => [numbers.format(value)],
    parse([text = '']) {
      const value = numbers.parse(text)
      return Number.isNaN(value) ? undefined : value
    },
    isPartial: ([text = '']) => numbers.isPartial(text),
    round: (value) => numbers.round(value),
  }
}

/** Binds an input to a number, and keeps its digits grouped and its caret in place. */
export function numberInput(
  input: HTMLInputElement,
  numbers: Readable<NumberNotation>,
  options: Omit<TypedValueOptions<number>, 'notation'>,
): TypedValue<number> {
  // First, so that it is the mended text that is read.
  keepGrouped(input, numbers)
  const notation = derived(() => notationOf(numbers.current))
  return bindTypedValue([input], { ...options, notation, rewrite })
}
