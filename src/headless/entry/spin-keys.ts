import { listen } from '../../dom/events.js'
import type { Control } from '../field/control.js'
import { isComposing, isShortcut } from '../keys.js'

/** What the keys of a spin button do. */
export interface SpinActions {
  /** Goes so many steps up or down. */
  step: (count: number) => void
  set: (value: number) => void
  /** How many steps Page Up and Page Down go. */
  largeStep: () => number
  /** Where Home and End go. Without a bound, its key moves the caret. */
  bounds: () => { min?: number; max?: number }
}

/** Gives an input the keys of a spin button. */
export function listenToSpinKeys(control: Control, input: Element, actions: SpinActions): void {
  listen(input, 'keydown', (event) => {
    if (isComposing(event) || isShortcut(event) || event.shiftKey || !control.editable()) return
    const [large, { min, max }] = [actions.largeStep(), actions.bounds()]
    const count = { ArrowUp: 1, ArrowDown: -1, PageUp: large, PageDown: -large }[event.key]
    const bound = { Home: min, End: max }[event.key]
    if (count !== undefined) actions.step(count)
    else if (bound !== undefined) actions.set(bound)
    else return
    event.preventDefault()
  })
}
