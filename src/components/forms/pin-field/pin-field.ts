import { aText, oneOf, reactive } from '../../../core/kinds.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { uniqueId } from '../../../core/store/store-of.js'
import { checkControl } from '../../../dom/check-props.js'
import { listen } from '../../../dom/events.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import { toggleIdRef } from '../../../headless/dom-id.js'
import { pin, type PinOptions } from '../../../headless/entry/pin.js'
import { Control, type ControlStates } from '../../../headless/field/control.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { splitRootProps, stateAttributes } from '../control-props.js'
import { pinFieldRecipe } from './pin-field.recipe.js'

type NativeProps = Omit<
  HtmlProps<HTMLInputElement>,
  keyof PinOptions | keyof ControlStates | 'size' | 'placeholder' | 'maxLength'
>

/** `class`, `css`, `style` and `data-*` go on the root, and all other props on its one input. */
export interface PinFieldProps extends NativeProps, PinOptions, ControlStates {
  /**
   * Shows dots for the characters, and keeps screen readers from speaking them.
   * @default false
   */
  mask?: Reactive<boolean | undefined>
  /**
   * Cells of 32, 40 or 48 pixels, as high as the other controls are.
   * @default 'normal'
   */
  size?: SizeOf<typeof pinFieldRecipe>
}

/** A field for a short code, such as a PIN or a one-time code, with a cell for each character. */
export function pinField(props: PinFieldProps = {}): HTMLDivElement {
  checkControl(
    'pinField',
    props,
    {},
    { value: reactive(aText), type: reactive(oneOf('numeric', 'alphanumeric')) },
  )
  const { id, value, onChange, disabled, readOnly, required, messages, ...others } = props
  const [outerProps, { length, type, mask, size, onComplete, ...inputProps }] =
    splitRootProps(others)
  const part = pinFieldRecipe({ size })
  const control = new Control({ id, value, disabled, readOnly, required, messages })
  const hasLetters = (): boolean => read(type) === 'alphanumeric'
  const input = h.input({
    type: () => (read(mask) ? 'password' : 'text'),
    dir: 'ltr',
    inputMode: () => (hasLetters() ? 'text' : 'numeric'),
    autocomplete: 'one-time-code',
    autocapitalize: 'none',
    spellcheck: false,
    ...inputProps,
    ...part('input'),
  })
  const state = pin(control, input, { value, onChange, length, type, onComplete })

  function cell(index: number): HTMLElement {
    const character = (): string | undefined => state.code()[index]
    const start = (): number => state.selection()?.[0] ?? NaN
    const end = (): number => state.selection()?.[1] ?? NaN
    return h.div(
      h.span(
        {
          ...stateAttributes(control),
          ...part('cell'),
          'data-filled': () => character() !== undefined,
          'data-active': () => Math.min(start(), state.length() - 1) === index,
          'data-selected': () => start() <= index && index < end(),
          'data-caret': () => start() === index && end() === index && control.editable(),
        },
        () => character() && (read(mask) ? '●' : character()),
      ),
    )
  }

  // A code reads from left to right in every language.
  const cells = h.div({ ...part('cells'), dir: 'ltr', translate: false, 'aria-hidden': true }, () =>
    Array.from({ length: state.length() }, (_, index) => cell(index)),
  )
  listen(input, 'click', ({ clientX, clientY, detail }) => {
    const { left, right, top, bottom } = input.getBoundingClientRect()
    if (detail > 1) return input.select()
    // A click on the label comes here too.
    const isInside = clientX >= left && clientX <= right && clientY >= top && clientY <= bottom
    if (detail === 0 || !isInside) return state.goTo(Infinity)
    state.goTo(Math.floor(((clientX - left) / (right - left)) * state.length()))
  })

  const ofDigits = kitText('codeOfDigits', en.codeOfDigits)
  const ofCharacters = kitText('codeOfCharacters', en.codeOfCharacters)
  const hint = h.span({ id: uniqueId('description'), hidden: true }, () =>
    (hasLetters() ? ofCharacters() : ofDigits())(state.length()),
  )
  toggleIdRef(input, 'aria-describedby', hint.id, true)

  return h.div(
    { ...stateAttributes(control), ...rootProps(part('root'), outerProps) },
    cells,
    input,
    hint,
  )
}
