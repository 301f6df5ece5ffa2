import { effect } from '../../core/reactive/effect.js'
import { Signal } from '../../core/reactive/graph.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { uniqueId } from '../../core/store/store-of.js'
import { listen } from '../../dom/events.js'
import { toggleIdRef } from '../dom-id.js'

/** One thing that can be checked. Each function takes an element, and fits a `ref` prop. */
export interface Choice {
  /** Whether the value has it checked. */
  readonly checked: () => boolean
  /** Whether it takes no input, by itself or with what lies around it. */
  readonly disabled: () => boolean
  /** Makes an `input` the checkbox or radio, and gives it its `type`. */
  readonly input: (element: HTMLInputElement) => void
  /** Makes an element its name. A `label` around the input that holds no more needs no call. */
  readonly label: (element: HTMLElement) => void
  /** Adds an element to its accessible description, until the present scope ends. */
  readonly description: (element: HTMLElement) => void
}

/** What ties a native checkbox or radio to a value. */
export interface ChoiceBinding extends Pick<Choice, 'checked' | 'disabled'> {
  type: 'checkbox' | 'radio'
  editable: () => boolean
  /** Does whatever else the input needs, once. */
  setUp: (input: HTMLInputElement) => void
  /** Writes more of the state to the input, whenever `checked` is written. */
  show?: (input: HTMLInputElement) => void
  /** Takes the state that the user has given the input. */
  change: (checked: boolean) => void
  /** Counts the user's changes. Radios share one, because checking one unchecks another. */
  changes?: Signal<number>
}

function bindInput(input: HTMLInputElement, binding: ChoiceBinding): void {
  if (!(input instanceof HTMLInputElement)) {
    const { localName } = input as Element
    throw new TypeError(`A ${binding.type} needs an <input>, but got <${localName}>.`)
  }
  const { changes = new Signal(0), editable } = binding
  input.type = binding.type
  binding.setUp(input)

  effect(() => {
    // The browser has changed the input by now, even if the value has not followed.
    changes.get()
    input.checked = binding.checked()
    binding.show?.(input)
  })
  // Browsers ignore `readonly` on checkboxes and radios.
  listen(input, 'click', (event) => {
    if (!editable()) event.preventDefault()
  })
  // It comes before `change`, so that a form's listeners for either see the new value.
  listen(input, 'input', () => {
    try {
      if (editable()) binding.change(input.checked)
    } finally {
      changes.set(changes.value + 1)
    }
  })
}

/** Makes the wiring of one checkbox or radio, which takes its elements in any order. */
export function choice(binding: ChoiceBinding): Choice {
  const bound = new Signal<HTMLInputElement | undefined>(undefined)

  function refer(attribute: string, element: HTMLElement): void {
    const id = (element.id ||= uniqueId('choice'))
    effect(() => {
      const input = bound.get()
      if (!input) return
      toggleIdRef(input, attribute, id, true)
      onCleanup(() => toggleIdRef(input, attribute, id, false))
    })
  }

  return {
    checked: binding.checked,
    disabled: binding.disabled,
    input(element) {
      bindInput(element, binding)
      bound.set(element)
    },
    label: (element) => refer('aria-labelledby', element),
    description: (element) => refer('aria-describedby', element),
  }
}
