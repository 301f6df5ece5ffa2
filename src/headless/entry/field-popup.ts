import { Signal } from '../../core/reactive/graph.js'
import { watch } from '../../core/reactive/readable.js'
import { onCleanup } from '../../core/reactive/scope.js'
import { listen } from '../../dom/events.js'
import { focusedElement } from '../../dom/focus.js'
import { popover } from '../anchored/popover.js'
import type { Control } from '../field/control.js'
import { isComposing } from '../keys.js'

/** The parts of a field whose value is typed, or picked in a popup. */
export interface FieldPopupParts {
  control: Control
  /** Holds the inputs and the button. The popup is placed by it. */
  frame: HTMLElement
  /** The button that opens and names the popup. */
  trigger: HTMLElement
}

/** Opens a picker below a field: by its button, or by Alt+Down in one of its inputs. */
export function fieldPopup(
  { control, frame, trigger }: FieldPopupParts,
  view: (close: () => void) => HTMLElement,
): void {
  const open = new Signal(false)
  let openingInput: HTMLElement | undefined

  function change(isOpen: boolean): void {
    open.set(isOpen && control.editable())
  }

  listen(frame, 'keydown', (event) => {
    if (event.key !== 'ArrowDown' || !event.altKey || isComposing(event)) return
    event.preventDefault()
    openingInput = focusedElement()
    change(true)
  })
  listen(trigger, 'click', () => (openingInput = undefined))
  watch(control.editable, () => change(open.value))
  control.include(frame)

  function panel(close: () => void): HTMLElement {
    const element = view(close)
    control.include(element)
    let isTabbing = false
    listen(element, 'keydown', ({ key }) => (isTabbing = key === 'Tab'), { capture: true })
    // By then the popover has given the focus back to its button, from where Tab goes on.
    onCleanup(() =>
      queueMicrotask(() => {
        if (!isTabbing && focusedElement() === trigger) openingInput?.focus()
      }),
    )
    return element
  }

  const place = { anchor: frame, placement: 'bottom-start' } as const
  popover({ ...place, trigger, open: () => open.get(), onOpenChange: change }, panel)
}
