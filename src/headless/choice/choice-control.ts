import { type AttachOptions, Control, type ControlOptions } from '../field/control.js'

/** The states of a control, be they its own or those of the field or fieldset around it. */
export interface ChoiceStates {
  readonly disabled: () => boolean
  readonly readOnly: () => boolean
  readonly required: () => boolean
  /** Whether it shows an error. */
  readonly invalid: () => boolean
  /** @internal */
  readonly control: Control
}

/** A control that is made before its element, because its options are built first. */
export class ChoiceControl extends Control {
  readonly states: ChoiceStates
  private readonly settings: ControlOptions

  constructor(options: ControlOptions) {
    const settings = { ...options }
    super(settings)
    const { disabled, readOnly, required, invalid } = this
    this.settings = settings
    this.states = { disabled, readOnly, required, invalid, control: this }
  }

  override attach(element: HTMLElement, options?: AttachOptions): void {
    // A `label` of the app may refer to the id that the element has.
    this.settings.id ??= element.id || undefined
    super.attach(element, options)
  }
}
