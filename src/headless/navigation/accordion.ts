import type { Reactive } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { checkProps } from '../../dom/check-props.js'
import { listen } from '../../dom/events.js'
import { controlValue, type ValueProps } from '../field/value.js'
import type { PickerValue } from '../picker/options.js'
import { type Disclosure, disclosure } from './disclosure.js'
import { focusByKey } from './focus-keys.js'

/** The wiring of an accordion. */
export interface Accordion<Value extends string = string> {
  /** Makes the disclosure of one section. Call it in that section's view. */
  readonly section: (value: Value, disabled?: Reactive<boolean | undefined>) => Disclosure
}

/**
 * An accordion with no looks. Its value is that of the open section or `null`, and with `multiple`
 * the list of all that are open. Put each section's trigger in a heading.
 */
export function accordion<Value extends string>(
  options: PickerValue<Value> = {},
): Accordion<Value> {
  checkProps('accordion', options)
  const { multiple } = options
  type Held = Value | readonly Value[] | null | undefined
  const value = controlValue(options as ValueProps<Held>, multiple ? [] : null)
  const triggers = new Set<HTMLElement>()

  function opened(): readonly Value[] {
    const held = value.current
    if (held === null || held === undefined) return []
    if (Array.isArray(held) === Boolean(multiple)) return [held].flat() as Value[]
    throw new TypeError("An accordion's value is a list with multiple, and one text without it.")
  }

  function change(own: Value, isOpen: boolean): void {
    if (!multiple) return value.change(isOpen ? own : null)
    value.change(isOpen ? [...opened(), own] : opened().filter((other) => other !== own))
  }

  function section(own: Value, disabled?: Reactive<boolean | undefined>): Disclosure {
    const wiring = disclosure({
      disabled,
      open: () => opened().includes(own),
      onOpenChange: (isOpen) => change(own, isOpen),
    })
    return {
      ...wiring,
      trigger(element) {
        wiring.trigger(element)
        triggers.add(element)
        onCleanup(() => triggers.delete(element))
        listen(element, 'keydown', (event) => focusByKey(event, triggers, true))
      },
    }
  }

  untracked(opened) // Throws now, to the caller that made the mistake.
  return { section }
}
