import { aList, reactive } from '../../core/kinds.js'
import { Signal } from '../../core/reactive/graph.js'
import { derived, readableOf } from '../../core/reactive/readable.js'
import { checkControl } from '../../dom/check-props.js'
import type { Attribute } from '../../dom/props.js'
import { formInputs } from '../field/form-inputs.js'
import { controlValue, type ValueProps } from '../field/value.js'
import { onFocusLost } from '../focus-lost.js'
import { foldText } from '../list/fold.js'
import { ChoiceControl } from './choice-control.js'
import { type ChoiceGroup, type ChoiceGroupOptions, optionsOf } from './group.js'
import { ItemList } from './items.js'
import { listenToRadioKeys } from './radio-keys.js'
import { privateName } from './radio-name.js'

/** The options of a group of radios. */
export interface RadioGroupOptions<T> extends ChoiceGroupOptions<T> {
  /** The chosen item or `null`. A store is bound both ways, and a plain item is the first value. */
  value?: ValueProps<T | null | undefined>['value']
  /** Called with each item that the user chooses. */
  onChange?: (value: T) => unknown
  /** What the browser may fill in, such as `sex`. It picks the item with that value or label. */
  autocomplete?: Attribute<AutoFill>
}

/** The wiring of a group of radios. */
export interface RadioGroup<T> extends ChoiceGroup<T, T | null> {
  /** Changes the value as the user does: with `onChange`, and not while read-only or disabled. */
  readonly choose: (item: T) => void
}

/**
 * A group of radios with no looks.
 *
 * @example
 * const group = radioGroup({ items: ['Tea', 'Coffee'], value: drink })
 * h.div(
 *   { ref: group.root, 'aria-label': 'Drink' },
 *   group.options((option) => h.label(h.input({ ref: option.input }), option.text)),
 * )
 */
export function radioGroup<T>(options: RadioGroupOptions<T>): RadioGroup<T> {
  checkControl('radioGroup', options, { items: reactive(aList) })
  const { name, form, autocomplete } = options
  const control = new ChoiceControl(options)
  const list = new ItemList('radioGroup', options)
  const value = controlValue(options as ValueProps<T | null | undefined>, null)
  const chosen = (): T | null => value.current ?? null
  const chosenKey = derived(() => list.keyOf(chosen()))
  const changes = new Signal(0)
  const radios = new WeakSet<Element>()
  const groupName = privateName(control)

  function choose(item: T): void {
    if (control.editable()) value.change(item)
  }

  function fillIn(text: string): void {
    const matches = (item: T): boolean =>
      list.submitted(item) === text || foldText(list.textOf(item)) === foldText(text)
    const item = list.all().find((item) => !list.isDisabled(item) && matches(item))
    if (item !== undefined) choose(item)
  }

  function setUp(input: HTMLInputElement): void {
    radios.add(input)
    // It then belongs to no form, and its name is not submitted.
    input.setAttribute('form', '')
    listenToRadioKeys(input, control, () =>
      [...(control.element?.querySelectorAll('input') ?? [])].filter((radio) => radios.has(radio)),
    )
  }

  function root(element: HTMLElement): void {
    const values = (): string | null => {
      const item = chosen()
      return item === null ? null : list.submitted(item)
    }
    element.setAttribute('role', 'radiogroup')
    control.attach(element, { value, isEmpty: () => !list.has(chosen() as T) })
    onFocusLost(element, () => control.focus())
    element.append(...formInputs(control, { name, form, values, autocomplete, onAutofill: fillIn }))
  }

  return {
    ...control.states,
    value: readableOf(chosen),
    choose,
    root,
    options: optionsOf(list, control, (item) => ({
      type: 'radio',
      changes,
      setUp,
      checked: () => Object.is(chosenKey.current, list.keyOf(item.current)),
      change: (checked) => checked && choose(item.current),
      show(input) {
        // Tab stops only at the checked radio, so a disabled one would lock all others out.
        const wanted = list.isDisabled(item.current) && input.checked ? '' : groupName()
        if (input.name !== wanted) input.name = wanted
      },
    })),
  }
}
