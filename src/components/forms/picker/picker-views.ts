import { Check, X } from 'lucide'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { render, renderIf } from '../../../dom/regions/render.js'
import type { PickerOption } from '../../../headless/picker/option-views.js'
import type { Picker } from '../../../headless/picker/picker.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { Parts } from '../../../styling/recipe.js'
import { icon } from '../../content/icon/icon.js'
import type { ItemLabel } from '../choice/item-label.js'
import type { PickerPart } from './picker-styles.js'

/** The options of a select or a combobox, in their groups. */
export function optionRows<T>(
  part: Parts<PickerPart>,
  picker: Picker<T>,
  labelOf: (option: PickerOption<T>) => Child,
  itemLabel: ItemLabel<T> | undefined,
): Child {
  return picker.options(
    (option) =>
      h.div(
        { ...part('option'), ref: option.element },
        h.div(
          part('optionText'),
          itemLabel
            ? render(option.item, (item) => itemLabel(item, labelOf(option)))
            : labelOf(option),
        ),
        () => option.selected() && icon(part('check'), Check),
      ),
    (group) =>
      h.div(
        { ...part('group'), ref: group.element },
        h.div({ ...part('groupLabel'), ref: group.label }, group.text),
        group.options,
      ),
  )
}

/** The button that empties a control. It is no stop for Tab: the keyboard has its own ways. */
export function clearButton<T>(
  part: Parts<PickerPart>,
  { control, clear }: Picker<T>,
  canClear: () => boolean,
): Child {
  function onClick(): void {
    clear()
    control.focus()
  }
  return renderIf(
    () => canClear() && control.editable(),
    () =>
      h.button(
        {
          ...part('clear'),
          type: 'button',
          tabIndex: -1,
          'aria-label': kitText('clear', en.clear),
          onClick,
        },
        icon(part('actionIcon'), X),
      ),
  )
}
