import { Minus, Plus } from 'lucide'
import { type Reactive, read } from '../../core/reactive/readable.js'
import { focusedElement } from '../../dom/focus.js'
import { h } from '../../dom/h.js'
import { renderIf } from '../../dom/regions/render.js'
import { announcer } from '../../headless/announcer.js'
import { repeatWhilePressed } from '../../headless/entry/press-repeat.js'
import type { SpinButton } from '../../headless/entry/spin-button.js'
import { Control, type ControlStates } from '../../headless/field/control.js'
import { formInputs } from '../../headless/field/form-inputs.js'
import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import type { Parts } from '../../styling/recipe.js'
import { icon } from '../content/icon/icon.js'
import { rootProps } from '../shared/root-props.js'
import { splitRootProps, stateAttributes } from './control-props.js'
import { focusFromFrame } from './frame-focus.js'
import { textBox, type TextBoxProps } from './text-box.js'

/** What the fields for a number, a time and a duration have in common. */
export interface SpinFieldProps extends TextBoxProps, ControlStates {
  /**
   * Whether it has buttons that step down and up. The keys work without them.
   * @default true
   */
  steppers?: Reactive<boolean | undefined>
}

/** A frame with an input and two buttons. `attach` makes the input a spin button. */
export function spinField(
  part: Parts<'input' | 'steppers' | 'decrease' | 'increase' | 'actionIcon'>,
  props: SpinFieldProps & { value?: unknown },
  attach: (control: Control, input: HTMLInputElement) => SpinButton,
): HTMLDivElement {
  const { id, value, disabled, readOnly, required, messages, ...rest } = props
  const [frameProps, { steppers, name, ...inputProps }] = splitRootProps(rest)
  const control = new Control({ id, value, disabled, readOnly, required, messages })
  const input = textBox({ ...inputProps, ...part('input') })
  const spin = attach(control, input)
  const { region, say } = announcer()

  function stepper(kind: 'increase' | 'decrease', label: () => string): HTMLElement {
    const way = kind === 'increase' ? 1 : -1
    // No stop for Tab: the arrow keys do the same.
    const button = h.button(
      {
        ...part(kind),
        type: 'button',
        tabIndex: -1,
        disabled: control.disabled,
        'aria-label': label,
        'aria-controls': control.id,
        'aria-disabled': () => !spin.canStep(way) || undefined,
        // The focus would bring up a phone's keyboard.
        onPointerDown: (event) => event.pointerType === 'mouse' && input.focus(),
      },
      icon(part('actionIcon'), way > 0 ? Plus : Minus),
    )
    repeatWhilePressed(button, () => {
      spin.step(way)
      // Screen readers follow the value only while the input has the focus.
      say(focusedElement() === input ? '' : spin.text())
      return spin.canStep(way)
    })
    return button
  }

  function buttons(): HTMLElement {
    return h.span(
      part('steppers'),
      stepper('decrease', kitText('decrease', en.decrease)),
      stepper('increase', kitText('increase', en.increase)),
      region,
    )
  }

  return h.div(
    {
      ...stateAttributes(control),
      ...rootProps(part('root'), frameProps),
      onMouseDown: focusFromFrame,
    },
    input,
    renderIf(() => (read(steppers) ?? true) && !control.readOnly(), buttons),
    formInputs(control, { name, form: props.form, values: spin.plainText }),
  )
}
