import { Minus, Plus } from 'lucide'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { focusedElement } from '../../../dom/focus.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import { renderIf } from '../../../dom/regions/render.js'
import { announcer } from '../../../headless/announcer.js'
import { repeatWhilePressed } from '../../../headless/entry/press-repeat.js'
import { spinButton, type SpinButtonOptions } from '../../../headless/entry/spin-button.js'
import { Control, type ControlStates } from '../../../headless/field/control.js'
import { formInputs } from '../../../headless/field/form-inputs.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { icon } from '../../content/icon/icon.js'
import { rootProps } from '../../shared/root-props.js'
import { splitRootProps, stateAttributes } from '../control-props.js'
import { numberFieldRecipe } from './number-field.recipe.js'

type NativeProps = Omit<
  HtmlProps<HTMLInputElement>,
  keyof SpinButtonOptions | keyof ControlStates | 'size' | 'type'
>

/** `class`, `css`, `style` and `data-*` go on the frame, and all other props on the input in it. */
export interface NumberFieldProps extends NativeProps, SpinButtonOptions, ControlStates {
  /**
   * Whether it has buttons that step down and up. The keys work without them.
   * @default true
   */
  steppers?: Reactive<boolean | undefined>
  /**
   * 32, 40 or 48 pixels high, as the other controls are.
   * @default 'normal'
   */
  size?: SizeOf<typeof numberFieldRecipe>
}

/** A field for a number in the user's locale. Its value is `null` while it holds none. */
export function numberField(props: NumberFieldProps = {}): HTMLDivElement {
  const { id, value, onChange, disabled, readOnly, required, messages, ...others } = props
  const { min, max, step, largeStep, formatOptions, ...rest } = others
  const [frameProps, { size, steppers, name, ...inputProps }] = splitRootProps(rest)
  const part = numberFieldRecipe({ size })
  const control = new Control({ id, value, disabled, readOnly, required, messages })
  const input = h.input({
    type: 'text',
    autocomplete: 'off',
    spellcheck: false,
    ...inputProps,
    ...part('input'),
  })
  const scale = { min, max, step, largeStep, formatOptions }
  const spin = spinButton(control, input, { value, onChange, ...scale })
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

  function focusFromFrame(event: MouseEvent): void {
    if (event.target === input) return
    event.preventDefault()
    if (event.target === event.currentTarget) input.focus()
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
