import { aBoolean, reactive } from '../../core/kinds.js'
import { batch } from '../../core/reactive/graph.js'
import { type Reactive, read } from '../../core/reactive/readable.js'
import { checkControl } from '../../dom/check-props.js'
import { build } from '../../dom/element.js'
import { listen } from '../../dom/events.js'
import type { Attribute } from '../../dom/props.js'
import type { ControlStates } from '../field/control.js'
import type { FormEntryProps } from '../field/form-inputs.js'
import { controlValue, type ValueProps } from '../field/value.js'
import { ChoiceControl, type ChoiceStates } from './choice-control.js'
import { type Choice, choice } from './choice.js'

/** The options of a control that is on or off. */
export interface ToggleOptions extends ValueProps<boolean>, ControlStates, FormEntryProps {
  /** The DOM id of the input. */
  id?: Attribute<string>
  /**
   * What is submitted under `name` while it is checked. Nothing is while it is not.
   * @default 'on'
   */
  submitValue?: Attribute<string>
}

/** The options of a checkbox. */
export interface CheckboxOptions extends ToggleOptions {
  /**
   * Shows it as partly checked, and the next change checks it. That change ends a plain `true` and
   * sets a store to `false`; a function decides by itself.
   * @default false
   */
  indeterminate?: Reactive<boolean | undefined>
}

/** The wiring of a checkbox or a switch. */
export interface Toggle extends Choice, ChoiceStates {
  /** Whether it shows as partly checked. A switch never does. */
  readonly indeterminate: () => boolean
}

function toggle(options: CheckboxOptions, prepare?: (input: HTMLInputElement) => void): Toggle {
  const { name, form, submitValue } = options
  const control = new ChoiceControl(options)
  const value = controlValue(options, false)
  const mixed = controlValue({ value: options.indeterminate }, false)
  const checked = (): boolean => Boolean(value.current)
  const indeterminate = (): boolean => Boolean(mixed.current)

  function setUp(input: HTMLInputElement): void {
    prepare?.(input)
    build(input, [{ name, form }])
    if (submitValue !== undefined) build(input, [{ value: () => read(submitValue) ?? 'on' }])
    control.attach(input, { value, isEmpty: () => !checked(), onReset: () => mixed.reset() })
  }

  function change(isChecked: boolean): void {
    if (!indeterminate()) return value.change(isChecked)
    batch(() => {
      mixed.change(false)
      value.change(true)
    })
  }

  const wiring = choice({
    type: 'checkbox',
    checked,
    disabled: control.disabled,
    editable: control.editable,
    setUp,
    show: (input) => (input.indeterminate = indeterminate()),
    change,
  })
  return { ...wiring, ...control.states, indeterminate }
}

/**
 * A checkbox with no looks.
 *
 * @example
 * const terms = checkbox({ value: accepted })
 * h.label(h.input({ ref: terms.input }), 'I agree')
 */
export function checkbox(options: CheckboxOptions = {}): Toggle {
  checkControl('checkbox', options, {}, { value: reactive(aBoolean) })
  return toggle(options)
}

/**
 * A switch with no looks. Space and Enter both flip it.
 *
 * @example
 * const wifi = toggleSwitch({ value: online })
 * h.label({ 'data-on': wifi.checked }, h.input({ ref: wifi.input }), 'Wi-Fi')
 */
export function toggleSwitch(options: ToggleOptions = {}): Toggle {
  checkControl('toggleSwitch', options, {}, { value: reactive(aBoolean) })
  return toggle({ ...options, indeterminate: false }, (input) => {
    input.setAttribute('role', 'switch')
    listen(input, 'keydown', (event) => {
      if (event.key !== 'Enter' || event.ctrlKey || event.metaKey || event.defaultPrevented) return
      event.preventDefault()
      if (!event.repeat) input.click()
    })
  })
}
