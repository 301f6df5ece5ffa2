import { aList, reactive } from '../../../core/kinds.js'
import { read } from '../../../core/reactive/readable.js'
import { uniqueId } from '../../../core/store/store-of.js'
import { checkControl } from '../../../dom/check-props.js'
import { build } from '../../../dom/element.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import { renderEach } from '../../../dom/regions/render-each.js'
import { toggleIdRef } from '../../../headless/dom-id.js'
import { tagFocus } from '../../../headless/entry/tag-focus.js'
import { tags, type TagsOptions } from '../../../headless/entry/tags.js'
import type { ControlStates } from '../../../headless/field/control.js'
import { formInputs } from '../../../headless/field/form-inputs.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { Look, SizeOf } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { splitRootProps, stateAttributes } from '../control-props.js'
import { focusFromFrame } from '../frame-focus.js'
import { removableTag } from '../removable-tag.js'
import { tagsFieldRecipe } from './tags-field.recipe.js'

type NativeProps = Omit<
  HtmlProps<HTMLInputElement>,
  keyof TagsOptions | keyof ControlStates | 'size' | 'type'
>

/** `class`, `css`, `style` and `data-*` go on the frame, and all other props on the input in it. */
export interface TagsFieldProps extends NativeProps, TagsOptions, ControlStates {
  /**
   * At least 32, 40 or 48 pixels high, as the other controls are. It grows with its tags.
   * @default 'normal'
   */
  size?: SizeOf<typeof tagsFieldRecipe>
  /**
   * The colour scheme of the tags.
   * @default 'neutral'
   */
  color?: Look['color']
}

/** Gives each tag a key of its own, since an app's list may hold a text twice. */
function keyed(texts: readonly string[]): { text: string; key: string }[] {
  const counts = new Map<string, number>()
  return texts.map((text) => {
    const count = (counts.get(text) ?? 0) + 1
    counts.set(text, count)
    return { text, key: `${count} ${text}` }
  })
}

/** A field for a list of short texts, each shown as a tag. */
export function tagsField(props: TagsFieldProps = {}): HTMLDivElement {
  checkControl('tagsField', props, {}, { value: reactive(aList), separators: reactive(aList) })
  const { id, value, onChange, disabled, readOnly, required, messages, ...others } = props
  const [frameProps, ownProps] = splitRootProps(others)
  const { size, color, separators, max, name, placeholder, ...inputProps } = ownProps
  const part = tagsFieldRecipe({ size, color })
  const frame = h.div()
  const input = h.input({
    type: 'text',
    autocomplete: 'off',
    // Android's other keys move on to the next field, and send no Enter.
    enterKeyHint: 'enter',
    ...inputProps,
    ...part('input'),
  })
  const states = { disabled, readOnly, required, messages }
  const state = tags(frame, input, { id, value, onChange, separators, max, ...states })
  const { control } = state
  const isEmpty = (): boolean => state.list().length === 0

  function tagView(text: string): HTMLElement {
    const tag: HTMLElement = removableTag(part, {
      text,
      role: 'listitem',
      'aria-label': text,
      tabIndex: () => (control.disabled() ? undefined : -1),
      removable: control.editable,
      onRemove: () => removeTag(tag),
    })
    return tag
  }

  const list = h.div(
    {
      ...part('list'),
      role: 'list',
      'aria-label': kitText('tagList', en.tagList),
      'aria-hidden': () => isEmpty() || undefined,
      'aria-disabled': () => control.disabled() || undefined,
    },
    renderEach(
      () => keyed(state.list()),
      { key: ({ key }) => key },
      (row) => tagView(row.current.text),
    ),
  )
  const removeTag = tagFocus(state, list, input)

  // Tab goes straight to the input, so that is where the tags are read out.
  const summary = h.span({ id: uniqueId('description'), hidden: true }, state.summary)
  toggleIdRef(input, 'aria-describedby', summary.id, true)

  return build(frame, [
    {
      ...stateAttributes(control),
      ...rootProps(part('root'), frameProps),
      onMouseDown: focusFromFrame,
    },
    list,
    build(input, [{ placeholder: () => (isEmpty() ? read(placeholder) : undefined) }]),
    summary,
    state.region,
    formInputs(control, { name, form: props.form, values: state.submitted }),
  ])
}
