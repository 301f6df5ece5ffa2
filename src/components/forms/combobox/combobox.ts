import { ChevronDown } from 'lucide'
import { aFunction, aList, reactive } from '../../../core/kinds.js'
import { read } from '../../../core/reactive/readable.js'
import { checkControl } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import type { Attribute } from '../../../dom/props.js'
import { renderIf } from '../../../dom/regions/render.js'
import { aPlacement } from '../../../headless/layers/placement-kind.js'
import type { ComboboxOptions } from '../../../headless/picker/combobox-options.js'
import { anyCombobox } from '../../../headless/picker/combobox.js'
import type { MultipleValue, PickerValue, SingleValue } from '../../../headless/picker/options.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { icon } from '../../content/icon/icon.js'
import { spinner } from '../../content/spinner/spinner.js'
import { looseText } from '../../shared/loose-text.js'
import { rootProps } from '../../shared/root-props.js'
import { clearButton } from '../clear-button.js'
import { stateAttributes } from '../control-props.js'
import { type PassedProps, passedProps } from '../picker/picker-props.js'
import { removableTag } from '../removable-tag.js'
import { comboboxPanel, type ComboboxPanelProps } from './combobox-panel.js'
import { comboboxRecipe } from './combobox.recipe.js'

/** `class`, `css`, `style` and `data-*` go on the frame, and all other props on the input in it. */
export interface ComboboxProps<T>
  extends
    ComboboxOptions<T>,
    ComboboxPanelProps<T>,
    PassedProps<HTMLInputElement, ComboboxOptions<T>> {
  /** Shown while nothing is chosen or typed. It is no substitute for a label. */
  placeholder?: Attribute<string>
  /** Shown in the frame before the text, such as an icon. */
  prefix?: Child
  /**
   * 32, 40 or 48 pixels high, as the other controls are.
   * @default 'normal'
   */
  size?: SizeOf<typeof comboboxRecipe>
}

/** Picks one item by typing: from a list of any length, or from a server. */
export function combobox<T>(props: ComboboxProps<T> & SingleValue<T>): HTMLDivElement
/** Picks any number of items by typing, and shows them as tags. */
export function combobox<T>(props: ComboboxProps<T> & MultipleValue<T>): HTMLDivElement
export function combobox<T>(props: ComboboxProps<T> & PickerValue<T>): HTMLDivElement {
  checkControl(
    'combobox',
    props,
    { items: reactive(aList) },
    { createItem: aFunction, filterBy: aFunction, placement: aPlacement },
  )
  const [frameProps, inputProps] = passedProps<HTMLInputElement>(props)
  const { size, prefix, multiple, clearable } = props
  const part = comboboxRecipe({ size })
  const box = anyCombobox(props)
  const { control } = box
  const hasValue = (): boolean => box.selected.current.length > 0

  box.panel(() => comboboxPanel(part, box, props))

  const input = h.input({
    ...inputProps,
    ...part('input'),
    type: 'text',
    'data-filled': () => box.text.current !== '',
    placeholder: () => (multiple && hasValue() ? undefined : read(props.placeholder)),
  })
  box.input(input)

  const tagList = (): Child =>
    h.div(
      { ...part('tagList'), ref: box.tagList },
      box.tags(({ element, text, remove }) =>
        removableTag(part, { ref: element, text, removable: control.editable, onRemove: remove }),
      ),
    )

  const frame = h.div(
    { ...stateAttributes(control), ...rootProps(part('root'), frameProps) },
    prefix !== undefined && h.span(part('prefix'), looseText(prefix)),
    h.div(part('entry'), multiple && tagList(), input),
    renderIf(box.busy, () => h.span(part('busy'), spinner({ size: 'small' }))),
    clearButton(part, box, () => (read(clearable) ?? true) && hasValue()),
    h.button({ ...part('toggle'), ref: box.toggle }, icon(part('actionIcon'), ChevronDown)),
  )
  box.anchor(frame)
  box.root(frame)
  return frame
}
