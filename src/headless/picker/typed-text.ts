import { batch, Signal } from '../../core/reactive/graph.js'
import { derived, type Readable, watch, watchChanges } from '../../core/reactive/readable.js'
import { listen } from '../../dom/events.js'
import { focusedElement } from '../../dom/focus.js'
import type { PickerSelection } from './selection.js'
import { needleOf } from '../list/text-block.js'

/** The text of a combobox: what the user has typed, or else the label of the chosen item. */
export class TypedText<T> {
  /** `undefined` while the input shows the value. */
  readonly typed = new Signal<string | undefined>(undefined)
  /** Whether an input method has yet to settle on the text. */
  readonly isComposing = new Signal(false)
  /** Whether the browser has filled the text in, and its item is yet to be found. */
  readonly isFilledIn = new Signal(false)
  readonly shown: Readable<string>

  constructor(selection: PickerSelection<T>) {
    const label = (): string => (selection.multiple ? '' : (selection.texts()[0] ?? ''))
    this.shown = derived(() => this.typed.get() ?? label())
    // A new value replaces what was typed, unless that has led to it.
    watchChanges(label, (text) => {
      const isMatch = needleOf(text) === needleOf(this.typed.value ?? '')
      if (!isMatch && !this.isComposing.value) this.restore()
    })
  }

  /** What is searched for. */
  readonly query = (): string => this.typed.get()?.trim() ?? ''

  readonly isTyped = (): boolean => this.typed.get() !== undefined

  /** Drops what was typed. */
  readonly restore = (): void =>
    batch(() => {
      this.typed.set(undefined)
      this.isFilledIn.set(false)
      this.isComposing.set(false)
    })

  /** Binds an input. `onType` is called for the user's own typing. */
  attach(input: HTMLInputElement, onType: () => void): void {
    watch(this.shown, (text) => {
      // Writing the same text would move the caret, and end a composition.
      if (input.value !== text) input.value = text
    })
    listen(input, 'input', (event) =>
      batch(() => {
        const isByUser = focusedElement() === input && (event.inputType || !isAutofilled(input))
        this.typed.set(input.value)
        this.isFilledIn.set(!isByUser)
        if (isByUser) onType()
      }),
    )
    listen(input, 'compositionstart', () => this.isComposing.set(true))
    listen(input, 'compositionend', () => this.isComposing.set(false))
  }
}

/** The browser fills in the focused input too, with an event that has no `inputType`. */
function isAutofilled(input: HTMLInputElement): boolean {
  return input.matches(':autofill')
}
