import { Signal } from '../../core/reactive/graph.js'
import { watch } from '../../core/reactive/readable.js'
import { PARSE_FAILED } from '../../core/store/lens.js'
import type { Message } from '../../core/validation/message.js'
import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import type { NativeInput } from './element-states.js'

/** Puts the one text that stores make themselves into the language of the present scope. */
export function messageTranslator(): (message: Message) => Message {
  const invalidValue = kitText('invalidValue', en.invalidValue)
  return (message) =>
    message.text === PARSE_FAILED ? { ...message, text: invalidValue() } : message
}

/** A control's two-way tie to the browser's own validation. */
export class Constraints {
  readonly valueMissing = kitText('valueMissing', en.valueMissing)
  private readonly invalidEmail = kitText('invalidEmail', en.invalidEmail)
  private readonly invalidUrl = kitText('invalidUrl', en.invalidUrl)
  private readonly broken = new Signal<(() => string) | string | undefined>(undefined)
  private input: NativeInput | undefined
  private blocking = ''

  /** Has `input` block its form while there is an `error`. */
  enforce(input: NativeInput, error: () => string | undefined): void {
    this.input = input
    watch(error, (text = '') => {
      if (text !== this.blocking) input.setCustomValidity((this.blocking = text))
      this.recheck()
    })
  }

  /** What the input's attributes, such as `required` and `pattern`, find wrong with its value. */
  problem(): string | undefined {
    const broken = this.broken.get()
    return typeof broken === 'function' ? broken() : broken
  }

  /** Asks the browser again. It has no event for a change of validity. */
  readonly recheck = (): void => this.broken.set(this.find())

  private find(): (() => string) | string | undefined {
    const { input } = this
    if (!input?.willValidate || input.validity.valid || this.blocking) return undefined
    // The browser's texts are in its own language, which need not be the app's.
    if (input.validity.valueMissing) return this.valueMissing
    if (!input.validity.typeMismatch) return input.validationMessage
    return input.type === 'email' ? this.invalidEmail : this.invalidUrl
  }
}
