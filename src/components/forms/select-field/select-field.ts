import { ChevronDown } from 'lucide'
import { aList, reactive } from '../../../core/kinds.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { checkControl } from '../../../dom/check-props.js'
import { h } from '../../../dom/h.js'
import type { Attribute } from '../../../dom/props.js'
import { renderIf } from '../../../dom/regions/render.js'
import { aPlacement } from '../../../headless/layers/placement-kind.js'
import { type ListboxOptions, namedListbox } from '../../../headless/picker/listbox.js'
import type { MultipleValue, PickerValue, SingleValue } from '../../../headless/picker/options.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { icon } from '../../content/icon/icon.js'
import { rootProps } from '../../shared/root-props.js'
import type { ItemLabel } from '../choice/item-label.js'
import { clearButton } from '../clear-button.js'
import { stateAttributes } from '../control-props.js'
import { type PassedProps, passedProps } from '../picker/picker-props.js'
import { optionRows } from '../picker/picker-views.js'
import { selectFieldRecipe } from './select-field.recipe.js'

/** `class`, `css`, `style` and `data-*` go on the frame, and all other props on the trigger in it. */
export interface SelectFieldProps<T>
  extends ListboxOptions<T>, PassedProps<HTMLDivElement, ListboxOptions<T>> {
  /** Shown while nothing is chosen. It is no substitute for a label. */
  placeholder?: Attribute<string>
  /** Shows an item in its option: `(item, label) => view`. Typing still goes by `itemFormat`. */
  itemLabel?: ItemLabel<T>
  /** Shown in the list while there are no items. Default: "No options", in the user's language. */
  emptyText?: Reactive<string | undefined>
  /**
   * 32, 40 or 48 pixels high, as the other controls are.
   * @default 'normal'
   */
  size?: SizeOf<typeof selectFieldRecipe>
}

/** Picks one item from a list that opens. For a long list, use a `combobox`. */
export function selectField<T>(props: SelectFieldProps<T> & SingleValue<T>): HTMLDivElement
/** Picks any number of items from a list that opens. */
export function selectField<T>(props: SelectFieldProps<T> & MultipleValue<T>): HTMLDivElement
export function selectField<T>(props: SelectFieldProps<T> & PickerValue<T>): HTMLDivElement {
  checkControl('selectField', props, { items: reactive(aList) }, { placement: aPlacement })
  const [frameProps, triggerProps] = passedProps<HTMLDivElement>(props)
  const part = selectFieldRecipe({ size: props.size })
  const box = namedListbox('selectField', props)
  const noOptions = kitText('noOptions', en.noOptions)
  const isEmpty = (): boolean => box.selected.current.length === 0

  box.panel(() =>
    h.div(
      part('panel'),
      h.div(
        { ...part('list'), ref: box.list },
        optionRows(part, box, (option) => option.text, props.itemLabel),
      ),
      renderIf(
        () => read(props.items).length === 0,
        () => h.div(part('note'), () => read(props.emptyText) ?? noOptions()),
      ),
    ),
  )

  const trigger = h.div(
    { ...triggerProps, ...part('trigger') },
    h.span({ ...part('value'), 'data-placeholder': isEmpty }, () =>
      isEmpty() ? read(props.placeholder) : box.text(),
    ),
  )
  box.trigger(trigger)
  const frame = h.div(
    { ...stateAttributes(box.control), ...rootProps(part('root'), frameProps) },
    trigger,
    clearButton(part, box, () => Boolean(read(props.clearable)) && !isEmpty()),
    h.span(part('indicator'), icon(part('actionIcon'), ChevronDown)),
  )
  box.anchor(frame)
  box.root(frame)
  return frame
}
