import { aList, reactive } from '../../core/kinds.js'
import { derived, readableOf } from '../../core/reactive/readable.js'
import { checkControl } from '../../dom/check-props.js'
import { build } from '../../dom/element.js'
import { showState } from '../field/element-states.js'
import { formInputs } from '../field/form-inputs.js'
import { controlValue, type ValueProps } from '../field/value.js'
import { onFocusLost } from '../focus-lost.js'
import { ChoiceControl } from './choice-control.js'
import { type ChoiceGroup, type ChoiceGroupOptions, optionsOf } from './group.js'
import { ItemList } from './items.js'

/** The options of a group of checkboxes. */
export interface CheckboxGroupOptions<T> extends ChoiceGroupOptions<T> {
  /** The checked items. A store is bound both ways, and a plain list is the first value. */
  value?: ValueProps<readonly T[]>['value']
  /** Called with the checked items after each change that the user makes. */
  onChange?: (value: T[]) => unknown
}

/**
 * A group of checkboxes with no looks.
 *
 * @example
 * const group = checkboxGroup({ items: ['News', 'Offers'], value: topics })
 * h.div(
 *   { ref: group.root, 'aria-label': 'Topics' },
 *   group.options((option) => h.label(h.input({ ref: option.input }), option.text)),
 * )
 */
export function checkboxGroup<T>(options: CheckboxGroupOptions<T>): ChoiceGroup<T, readonly T[]> {
  checkControl('checkboxGroup', options, { items: reactive(aList) })
  const { name, form } = options
  const control = new ChoiceControl(options)
  const list = new ItemList('checkboxGroup', options)
  const value = controlValue(options as ValueProps<readonly T[]>, [])
  const chosenKeys = derived(() => new Set(chosen().map(list.keyOf)))
  const isEmpty = (): boolean => !chosen().some(list.has)

  function chosen(): readonly T[] {
    const items = (value.current as readonly T[] | null | undefined) ?? []
    if (Array.isArray(items)) return items as readonly T[]
    throw new TypeError(`checkboxGroup needs an array as its value, but got ${typeof items}.`)
  }

  /** In the order of the options, whatever that of the clicks. Items that have gone come last. */
  function inOrder(items: readonly T[]): T[] {
    const places = new Map(list.all().map((item, index) => [list.keyOf(item), index]))
    const placeOf = (item: T): number => places.get(list.keyOf(item)) ?? places.size
    return items.toSorted((first, second) => placeOf(first) - placeOf(second))
  }

  function change(item: T, checked: boolean): void {
    const key = list.keyOf(item)
    const others = chosen().filter((other) => !Object.is(list.keyOf(other), key))
    value.change(checked ? inOrder([...others, item]) : others)
  }

  /** The role `group` takes none of these states, so each checkbox tells them. */
  function setUp(input: HTMLInputElement): void {
    showState(input, 'aria-readonly', control.readOnly)
    showState(input, 'aria-invalid', control.invalid)
    showState(input, 'aria-required', () => control.required() && isEmpty())
    build(input, [{ form }])
  }

  return {
    ...control.states,
    value: readableOf(chosen),
    root(element) {
      const values = (): string[] => chosen().flatMap((item) => list.submitted(item) ?? [])
      element.setAttribute('role', 'group')
      control.attach(element, { value, isEmpty })
      onFocusLost(element, () => control.focus())
      element.append(...formInputs(control, { name, form, values }))
    },
    options: optionsOf(list, control, (item) => ({
      type: 'checkbox',
      checked: () => chosenKeys.current.has(list.keyOf(item.current)),
      change: (checked) => change(item.current, checked),
      setUp,
    })),
  }
}
