import type { Reactive } from '../../core/reactive/readable.js'
import type { Message } from '../../core/validation/message.js'
import type { ControlValue } from './value.js'

/** The states that a control has of its own, or gets from the field around it. */
export interface ControlStates {
  /**
   * Takes no input and no focus, and is left out when its form is submitted.
   * @default false
   */
  disabled?: Reactive<boolean | undefined>
  /**
   * Can be focused and read, but not changed.
   * @default false
   */
  readOnly?: Reactive<boolean | undefined>
  /**
   * Must have a value before its form is submitted.
   * @default false
   */
  required?: Reactive<boolean | undefined>
  /** Messages to show beside those of the bound store. */
  messages?: Reactive<readonly Message[] | undefined>
}

/** What a control is made with. */
export interface ControlOptions extends ControlStates {
  /** The DOM id. Default: that of the bound store, or else a generated one. */
  id?: Reactive<string | null | undefined>
  /** A store gives the control its id and its messages. */
  value?: unknown
  /** Says that the parts of the value have controls of their own, which show their messages. */
  holdsControls?: boolean
}

/** What a control tells of itself when it is attached to its element. */
export interface AttachOptions {
  /** The value, which a reset of the form takes back to its first. */
  value?: Pick<ControlValue<unknown>, 'current' | 'reset'>
  /**
   * Whether there is no value, for `required`. Leave it out where the element is a native input
   * whose own `required` is right, and where there always is a value.
   */
  isEmpty?: () => boolean
  /**
   * What is wrong with the user's input, such as text that is no number. It shows in place of the
   * store's messages and blocks submission, in a plain form too.
   */
  error?: Reactive<string | undefined>
  /**
   * The element that a label or an error sends the focus to. Default: the attached one, or in a
   * group its checked radio or else its first stop for Tab.
   */
  focus?: () => HTMLElement | null | undefined
  /** Drops what the control holds beside its value, such as typed text. `value` is reset by then. */
  onReset?: () => void
}
