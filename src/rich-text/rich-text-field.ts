import { checkedRows } from '../components/forms/checked-rows.js'
import { splitRootProps, stateAttributes } from '../components/forms/control-props.js'
import { rootProps } from '../components/shared/root-props.js'
import { aList } from '../core/kinds.js'
import { type Reactive, read, watch } from '../core/reactive/readable.js'
import { storeOf } from '../core/store/store-of.js'
import { checkControl } from '../dom/check-props.js'
import { h } from '../dom/h.js'
import type { Attribute, CommonProps } from '../dom/props.js'
import { renderIf } from '../dom/regions/render.js'
import { Control, type ControlStates } from '../headless/field/control.js'
import { formInputs, type FormEntryProps } from '../headless/field/form-inputs.js'
import { controlValue, type ValueProps } from '../headless/field/value.js'
import type { SizeOf } from '../styling/recipe.js'
import { Editor } from './editor.js'
import type { RichTextFormat } from './formats.js'
import { pluginsOf } from './plugins.js'
import { richTextFieldRecipe } from './rich-text-field.recipe.js'
import { schemaOf } from './schema.js'
import { editorToolbar } from './toolbar.js'
import { toolsOf } from './tools.js'

/**
 * The value is HTML, and `''` while there is no text. `class`, `css`, `style` and `data-*` go on the
 * frame, and all other props on the text in it.
 */
export interface RichTextFieldProps
  extends CommonProps<HTMLDivElement>, ValueProps<string>, ControlStates, FormEntryProps {
  /** The formats that it offers, and keeps of what is pasted or stored. Default: all. */
  formats?: readonly RichTextFormat[]
  /** An example of what to enter. It is no substitute for a label. */
  placeholder?: Attribute<string>
  /**
   * The size of the text and the tools.
   * @default 'normal'
   */
  size?: SizeOf<typeof richTextFieldRecipe>
  /**
   * How many lines high the text is at least.
   * @default 5
   */
  minRows?: Reactive<number | undefined>
  /** How many lines high it grows before it scrolls. By default there is no limit. */
  maxRows?: Reactive<number | undefined>
}

/** A field for formatted text, with a toolbar. */
export function richTextField(props: RichTextFieldProps = {}): HTMLDivElement {
  checkControl('richTextField', props, {}, { formats: aList })
  const { id, value: given, onChange, disabled, readOnly, required, messages, ...others } = props
  const [frameProps, rest] = splitRootProps(others)
  const { name, form, formats, placeholder, size, minRows, maxRows, ...textProps } = rest
  const part = richTextFieldRecipe({ size })
  const control = new Control(props)
  const value = controlValue(props, '')
  const schema = schemaOf(formats)
  const isEditingLink = storeOf(false)
  const tools = toolsOf(schema, () => isEditingLink.set(true))

  const text = h.div({
    ...textProps,
    ...part('input'),
    role: 'textbox',
    tabIndex: () => (control.disabled() ? undefined : 0),
    'aria-multiline': true,
    'aria-placeholder': placeholder,
    style: {
      '--tinct-min-rows': () => checkedRows('minRows of a richTextField', read(minRows)) ?? 5,
      '--tinct-max-rows': () => checkedRows('maxRows of a richTextField', read(maxRows)) ?? 'none',
    },
  })
  const plugins = pluginsOf(schema, tools.flat())
  const editor = new Editor(text, { schema, plugins, value, editable: control.editable })
  control.attach(text, {
    value,
    isEmpty: () => editor.html.current === '',
    onReset: () => editor.reload(),
  })

  function isBlank(): boolean {
    const { content, firstChild } = editor.state.get().doc
    return content.size === 2 && firstChild?.type.name === 'paragraph'
  }
  watch(isBlank, (blank) => text.toggleAttribute('data-empty', blank))
  watch(control.editable, () => isEditingLink.set(false))

  const root = h.div(
    { ...stateAttributes(control), ...rootProps(part('root'), frameProps) },
    renderIf(
      () => !control.readOnly(),
      () => editorToolbar(tools, { part, control, editor, isEditingLink }),
    ),
    text,
    formInputs(control, { name, form, values: editor.html }),
  )
  control.include(root)
  return root
}
