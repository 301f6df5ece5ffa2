import { type AttachOptions, Control, type ControlOptions } from '../field/control.js'

/** The states of a control, be they its own or those of the field or fieldset around it. */
export interface ChoiceStates {
  /** Whether it takes no input and no focus. */
  readonly disabled: () => boolean
  /** Whether it can be focused and read, but not changed. */
  readonly readOnly: () => boolean
  /** Whether its form needs a value from it. */
  readonly required: () => boolean
  /** Whether it shows an error. */
  readonly invalid: () => boolean
  /** @internal */
  readonly control: Control
}

/** What users of a behaviour see of its control. */
export function statesOf(control: Control): ChoiceStates {
  const { disabled, readOnly, required, invalid } = control
  return { disabled, readOnly, required, invalid, control }
}

/** A control that is made before its element, because its options are built first. */
export class ChoiceControl extends Control {
  readonly states: ChoiceStates
  private readonly settings: ControlOptions

  constructor(options: ControlOptions) {
    const settings = { ...options }
    super(settings)
    this.settings = settings
    this.states = statesOf(this)
  }

  override attach(element: HTMLElement, options?: AttachOptions): void {
    // A `label` of the app may refer to the id that the element has.
    this.settings.id ??= element.id || undefined
    super.attach(element, options)
  }
}
