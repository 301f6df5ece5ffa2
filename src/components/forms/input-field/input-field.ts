import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import type { Attribute, HtmlProps } from '../../../dom/props.js'
import { Control, type ControlStates } from '../../../headless/field/control.js'
import { bindText } from '../../../headless/field/text-binding.js'
import { controlValue, type ValueProps } from '../../../headless/field/value.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { splitRootProps, stateAttributes } from '../control-props.js'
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
}

/** A field for one line of text. */
export function inputField(props: InputFieldProps = {}): HTMLDivElement {
  const { id, value, onChange, disabled, readOnly, required, messages, ...others } = props
  const [frameProps, { size, prefix, suffix, ...inputProps }] = splitRootProps(others)
  const part = inputFieldRecipe({ size })
  const control = new Control({ id, value, disabled, readOnly, required, messages })

  const input = h.input({ type: 'text', ...inputProps, ...part('input') })
  const text = controlValue({ value, onChange }, '')
  control.attach(input, { value: text, onReset: bindText(input, text) })

  function focusFromFrame(event: MouseEvent): void {
    if ((event.target as Element).closest('input, button, a, select')) return
    event.preventDefault()
    input.focus()
  }

  return h.div(
    {
      ...stateAttributes(control),
      ...rootProps(part('root'), frameProps),
      onMouseDown: focusFromFrame,
    },
    prefix !== undefined && h.span(part('prefix'), prefix),
    input,
    suffix !== undefined && h.span(part('suffix'), suffix),
  )
}
