import { type Reactive, read } from '../../../core/reactive/readable.js'
import { checkControl } from '../../../dom/check-props.js'
import { h } from '../../../dom/h.js'
import type { Attribute, HtmlProps } from '../../../dom/props.js'
import type { ControlStates } from '../../../headless/field/control.js'
import { textControl } from '../../../headless/field/text-input.js'
import type { ValueProps } from '../../../headless/field/value.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { checkedRows } from '../checked-rows.js'
import { splitRootProps, stateAttributes } from '../control-props.js'
import { textAreaRecipe } from './text-area.recipe.js'

type NativeProps = Omit<
  HtmlProps<HTMLTextAreaElement>,
  keyof ValueProps<string> | keyof ControlStates | 'rows' | 'cols'
>

/** `class`, `css`, `style` and `data-*` go on the frame, and all other props on the input in it. */
export interface TextAreaProps extends NativeProps, ValueProps<string>, ControlStates {
  /** An example of what to enter. It is no substitute for a label. */
  placeholder?: Attribute<string>
  /**
   * The size of the text and the padding, as in the other controls.
   * @default 'normal'
   */
  size?: SizeOf<typeof textAreaRecipe>
  /**
   * How many lines high it is at least. It wins over a smaller `maxRows`.
   * @default 3
   */
  minRows?: Reactive<number | undefined>
  /** How many lines high it grows before it scrolls. By default there is no limit. */
  maxRows?: Reactive<number | undefined>
}

/** A field for several lines of text, which grows with them. */
export function textArea(props: TextAreaProps = {}): HTMLDivElement {
  checkControl('textArea', props)
  const { id, value, onChange, disabled, readOnly, required, messages, ...others } = props
  const [frameProps, { size, minRows, maxRows, ...inputProps }] = splitRootProps(others)
  const part = textAreaRecipe({ size })
  const input = h.textarea({ ...inputProps, ...part('input'), rows: 1 })
  const states = { disabled, readOnly, required, messages }
  const { control, text } = textControl(input, { id, value, onChange, ...states })

  return h.div(
    { ...stateAttributes(control), ...rootProps(part('root'), frameProps) },
    input,
    // An unseen copy of the text gives the height, at any width and with nothing to measure.
    h.div({
      ...part('mirror'),
      'data-text': () => text.current || read(props.placeholder),
      style: {
        '--min-rows': () => checkedRows('minRows of a textArea', read(minRows)) ?? 3,
        '--max-rows': () => checkedRows('maxRows of a textArea', read(maxRows)) ?? 'none',
      },
    }),
  )
}
