import { ChevronDown } from 'lucide'
import { aList, reactive } from '../../../core/kinds.js'
import { watch } from '../../../core/reactive/readable.js'
import { checkControl } from '../../../dom/check-props.js'
import { h } from '../../../dom/h.js'
import { bindSelect, type NativeSelectOptions } from '../../../headless/picker/native-select.js'
import type { MultipleValue, PickerValue, SingleValue } from '../../../headless/picker/options.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { icon } from '../../content/icon/icon.js'
import { rootProps } from '../../shared/root-props.js'
import { stateAttributes } from '../control-props.js'
import { type PassedProps, passedProps } from '../picker/picker-props.js'
import { nativeSelectRecipe } from './native-select.recipe.js'

/** `class`, `css`, `style` and `data-*` go on the frame, and all other props on the select in it. */
export interface NativeSelectProps<T>
  extends NativeSelectOptions<T>, PassedProps<HTMLSelectElement, NativeSelectOptions<T>> {
  /**
   * 32, 40 or 48 pixels high, as the other controls are.
   * @default 'normal'
   */
  size?: SizeOf<typeof nativeSelectRecipe>
}

/** The browser's own select, with the items of a `selectField`. Phones open their own picker. */
export function nativeSelect<T>(props: NativeSelectProps<T> & SingleValue<T>): HTMLDivElement
/** The browser's own list for any number of items. */
export function nativeSelect<T>(props: NativeSelectProps<T> & MultipleValue<T>): HTMLDivElement
export function nativeSelect<T>(props: NativeSelectProps<T> & PickerValue<T>): HTMLDivElement {
  checkControl('nativeSelect', props, { items: reactive(aList) })
  const [frameProps, selectProps] = passedProps<HTMLSelectElement>(props)
  const { name, form, autocomplete, size } = props
  const part = nativeSelectRecipe({ size })
  const select = h.select({ ...selectProps, ...part('select'), name, form, autocomplete })
  const { control, isEmpty } = bindSelect(select, props)
  watch(isEmpty, (is) => select.toggleAttribute('data-placeholder', is))
  return h.div(
    { ...stateAttributes(control), ...rootProps(part('root'), frameProps) },
    select,
    !props.multiple && h.span(part('indicator'), icon(part('actionIcon'), ChevronDown)),
  )
}
