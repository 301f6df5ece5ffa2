import { type Reactive, read } from '../../core/reactive/readable.js'
import { h } from '../../dom/h.js'
import type { Attribute } from '../../dom/props.js'
import { renderEach } from '../../dom/regions/render-each.js'
import type { Control } from './control.js'
import { isNativeInput } from './element-states.js'

/** How a control with no native input of its own takes part in a form. */
export interface FormEntryProps {
  /** The name under which the value is submitted. */
  name?: Attribute<string>
  /** The id of its form, if it does not lie in it. */
  form?: Attribute<string>
}

/** What the unseen inputs submit, and take from autofill. */
export interface FormInputsOptions extends FormEntryProps {
  /** What is submitted: an entry for each text, and none for `null` or an empty list. */
  values?: Reactive<string | readonly string[] | null | undefined>
  /** What the browser may fill in, such as `country`. */
  autocomplete?: Attribute<AutoFill>
  /** Takes the text that the browser has filled in, as a change by the user. */
  onAutofill?: (text: string) => void
}

/** Browsers neither validate nor fill in an input that is not rendered. */
const UNSEEN = {
  position: 'absolute',
  width: '1px',
  height: '1px',
  margin: 0,
  padding: 0,
  border: 0,
  opacity: 0,
  pointerEvents: 'none',
}

/**
 * The unseen inputs by which a control is submitted, validated and filled in. Call it after
 * `control.attach`, and put the result in the control's root, which should be positioned. Native
 * radios and checkboxes submit themselves: their group passes no `name`, and needs the rest.
 */
export function formInputs(control: Control, options: FormInputsOptions = {}): Node[] {
  const { name, form, autocomplete, onAutofill } = options
  const { element, disabled } = control
  if (!element) throw new Error('formInputs needs an attached control: call control.attach first.')
  const texts = (): string[] => [read(options.values) ?? []].flat()
  const entries = (): { text: string; index: number }[] =>
    read(name) ? texts().map((text, index) => ({ text, index })) : []

  const submitted = renderEach(entries, { key: (entry) => entry.index }, (entry) =>
    h.input({ type: 'hidden', name, form, disabled, value: entry.at('text') }),
  )
  if (isNativeInput(element)) return [submitted]

  const standIn = h.input({
    form,
    disabled,
    autocomplete: autocomplete ?? 'off',
    readOnly: control.readOnly,
    value: () => texts().join(),
    tabIndex: -1,
    'aria-hidden': true,
    style: UNSEEN,
    onFocus: () => control.focus(),
    onInput() {
      if (control.editable()) onAutofill?.(standIn.value)
      standIn.value = texts().join()
    },
  })
  control.include(standIn)
  control.validateWith(standIn)
  return [standIn, submitted]
}
