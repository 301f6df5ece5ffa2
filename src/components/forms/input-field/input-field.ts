import { Eye, EyeOff } from 'lucide'
import { Signal } from '../../../core/reactive/graph.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { checkControl } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { listen } from '../../../dom/events.js'
import { h } from '../../../dom/h.js'
import type { Attribute, HtmlProps } from '../../../dom/props.js'
import { renderIf } from '../../../dom/regions/render.js'
import type { ControlStates } from '../../../headless/field/control.js'
import { textControl } from '../../../headless/field/text-input.js'
import type { ValueProps } from '../../../headless/field/value.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { icon } from '../../content/icon/icon.js'
import { looseText } from '../../shared/loose-text.js'
import { rootProps } from '../../shared/root-props.js'
import { clearButton } from '../clear-button.js'
import { splitRootProps, stateAttributes } from '../control-props.js'
import { focusFromFrame } from '../frame-focus.js'
import { inputFieldRecipe } from './input-field.recipe.js'

type NativeProps = Omit<
  HtmlProps<HTMLInputElement>,
  keyof ValueProps<string> | keyof ControlStates | 'size'
>

/** `class`, `css`, `style` and `data-*` go on the frame, and all other props on the input in it. */
export interface InputFieldProps extends NativeProps, ValueProps<string>, ControlStates {
  /**
   * The kind of text, which decides the keyboard on a phone and what the browser fills in.
   * @default 'text'
   */
  type?: Attribute<'text' | 'email' | 'url' | 'tel' | 'search' | 'password'>
  /** An example of what to enter. It is no substitute for a label. */
  placeholder?: Attribute<string>
  /**
   * 32, 40 or 48 pixels high, as the other controls are.
   * @default 'normal'
   */
  size?: SizeOf<typeof inputFieldRecipe>
  /** Shown in the frame before the text, such as an icon. */
  prefix?: Child
  /** Shown in the frame after the text, such as a unit. */
  suffix?: Child
  /** Shows a button that empties it while it has text. Default: only for the type `search`. */
  clearable?: Reactive<boolean | undefined>
  /**
   * Gives a password a button that shows it.
   * @default true
   */
  revealable?: Reactive<boolean | undefined>
}

/** A field for one line of text. */
export function inputField(props: InputFieldProps = {}): HTMLDivElement {
  checkControl('inputField', props)
  const { id, value, onChange, disabled, readOnly, required, messages, ...others } = props
  const [frameProps, ownProps] = splitRootProps(others)
  const { type, size, prefix, suffix, clearable, revealable, ...inputProps } = ownProps
  const part = inputFieldRecipe({ size })
  const revealed = new Signal(false)
  const conceal = (): void => revealed.set(false)
  const canReveal = (): boolean => read(type) === 'password' && (read(revealable) ?? true)
  const isRevealed = (): boolean => canReveal() && revealed.get()

  const input = h.input({
    ...inputProps,
    ...part('input'),
    type: () => (isRevealed() ? 'text' : (read(type) ?? 'text')),
    // A spell checker may send the text to a server.
    spellcheck: () => (isRevealed() ? false : read(props.spellcheck)),
    autocapitalize: () => (isRevealed() ? 'none' : read(props.autocapitalize)),
  })
  const states = { disabled, readOnly, required, messages }
  const { control, text, clear } = textControl(input, { id, value, onChange, ...states }, conceal)
  const canClear = (): boolean =>
    (read(clearable) ?? read(type) === 'search') && text.current !== ''

  function toggle(): void {
    const { selectionStart, selectionEnd } = input
    revealed.set(!revealed.value)
    // Chrome drops the caret when it lays out the input with its new type.
    input.getBoundingClientRect()
    input.setSelectionRange(selectionStart, selectionEnd)
    // A browser remembers what a text input submits, and offers it to the next user.
    if (input.form) listen(input.form, 'submit', conceal, { once: true, capture: true })
  }

  function revealButton(): Child {
    const show = kitText('showPassword', en.showPassword)
    const hide = kitText('hidePassword', en.hidePassword)
    return h.button(
      {
        ...part('reveal'),
        type: 'button',
        disabled: control.disabled,
        'aria-label': () => (isRevealed() ? hide() : show()),
        onClick: toggle,
      },
      icon(part('actionIcon'), () => (isRevealed() ? EyeOff : Eye)),
    )
  }

  const frame = h.div(
    {
      ...stateAttributes(control),
      ...rootProps(part('root'), frameProps),
      onMouseDown: focusFromFrame,
    },
    prefix !== undefined && h.span(part('prefix'), looseText(prefix)),
    input,
    clearButton(part, { control, clear }, canClear),
    suffix !== undefined && h.span(part('suffix'), looseText(suffix)),
    renderIf(canReveal, revealButton),
  )
  control.include(frame)
  return frame
}
