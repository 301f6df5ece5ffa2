import { check, checkObject, needsDom } from '../../core/check.js'
import { Signal } from '../../core/reactive/graph.js'
import { type Reactive, type Readable, readableOf } from '../../core/reactive/readable.js'
import { anElement } from '../../dom/kinds.js'
import { Control, type ControlStates } from './control.js'
import { bindText } from './text-binding.js'
import { controlValue, type ValueProps } from './value.js'

/** The value, the states and the id of an input for text. */
export interface TextInputOptions extends ValueProps<string>, ControlStates {
  /** The DOM id. Default: the element's own, that of the bound store, or a generated one. */
  id?: Reactive<string | null | undefined>
}

/** An input that is bound to a value. */
export interface TextInput {
  /** What the input shows, which is not its value while that does not parse. */
  readonly text: Readable<string>
  /** Empties and focuses it, as a change by the user. */
  readonly clear: () => void
}

/** `textInput`, with the control for a styled component's states. */
export function textControl(
  input: HTMLInputElement | HTMLTextAreaElement,
  options: TextInputOptions,
  onReset?: () => void,
): TextInput & { control: Control } {
  const control = new Control({ ...options, id: options.id ?? (input.id || undefined) })
  const value = controlValue(options, '')
  const text = new Signal('')
  const showValue = bindText(input, value, (shown) => text.set(shown))
  control.attach(input, {
    value,
    onReset() {
      showValue()
      onReset?.()
    },
  })
  return {
    control,
    text: readableOf(() => text.get()),
    clear() {
      if (!control.editable()) return
      input.focus()
      input.value = ''
      input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }))
    },
  }
}

/** Makes a control of an `input` or a `textarea`: bound both ways, and ready for `field` and forms. */
export function textInput(
  input: HTMLInputElement | HTMLTextAreaElement,
  options: TextInputOptions = {},
): TextInput {
  needsDom('textInput')
  check('textInput', 'first argument', input, anElement)
  checkObject('textInput', 'options', options)
  const { text, clear } = textControl(input, options)
  return { text, clear }
}
