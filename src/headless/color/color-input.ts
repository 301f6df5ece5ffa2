import { derived, type Reactive, read, readableOf } from '../../core/reactive/readable.js'
import { untracked } from '../../core/reactive/tracking.js'
import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import { bindTypedValue, type Notation, type TypedValue } from '../entry/typed-value.js'
import type { Control } from '../field/control.js'
import { controlValue, type ValueProps } from '../field/value.js'
import { checkedColor, isOpaque, readColor } from './css-color.js'

/** The value of a colour field. The app may store any CSS colour, and a user's change is hex. */
export interface ColorInputOptions extends ValueProps<string | null> {
  /**
   * Allows colours that are not opaque, and adds a slider for that. They have eight hex digits.
   * @default false
   */
  alpha?: Reactive<boolean | undefined>
}

const HEX: Notation<string> = { format: (hex) => [hex], parse: ([text = '']) => readColor(text) }

/** Binds an input to a colour, and attaches `control` to it. */
export function colorInput(
  control: Control,
  input: HTMLInputElement,
  options: ColorInputOptions,
): TypedValue<string> {
  const value = controlValue(options, null)
  const hex = derived(() => (value.current ? checkedColor(value.current, 'its value') : null))
  // A bad value is thrown at the caller, and not reported by each attribute that reads it.
  untracked(() => hex.current)

  const isAllowed = (color: string): boolean => isOpaque(color) || Boolean(read(options.alpha))
  const typed = bindTypedValue([input], {
    control,
    value: () => hex.current,
    onChange: (color) => value.change(color),
    notation: readableOf(() => HEX),
    isAllowed,
  })
  const notAColor = kitText('unreadableColor', en.unreadableColor)
  const notOpaque = kitText('colorNotOpaque', en.colorNotOpaque)

  function error(): string | undefined {
    if (typed.unreadable()) return notAColor()('#3a4fd7')
    const color = typed.current()
    return color && !isAllowed(color) ? notOpaque() : undefined
  }

  control.attach(input, { value, error, onReset: typed.showValue })
  return typed
}
