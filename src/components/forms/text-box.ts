import { h } from '../../dom/h.js'
import type { HtmlProps } from '../../dom/props.js'
import type { ControlStates } from '../../headless/field/control.js'
import type { Style } from '../../theme/style.js'
import { frameBase, frameFocus } from './control-frame.js'

/** The native props of an input whose text the kit reads as a number, a date or a colour. */
export type TextBoxProps = Omit<
  HtmlProps<HTMLInputElement>,
  keyof ControlStates | 'value' | 'onChange' | 'min' | 'max' | 'step' | 'size' | 'type'
>

/** The frame around such inputs. */
export const textBoxFrame: readonly (Style | readonly Style[])[] = [
  { position: 'relative', cursor: 'text' },
  frameBase,
  { '&:where(:has(> input:focus))': frameFocus },
]

/** An input for text that is no prose. */
export function textBox(props: HtmlProps<HTMLInputElement>): HTMLInputElement {
  return h.input({ type: 'text', autocomplete: 'off', spellcheck: false, ...props })
}
