import { Check } from 'lucide'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { render } from '../../../dom/regions/render.js'
import { matchParts } from '../../../headless/picker/match-parts.js'
import type { PickerGroup, PickerOption } from '../../../headless/picker/option-views.js'
import type { Picker } from '../../../headless/picker/picker.js'
import type { Parts } from '../../../styling/recipe.js'
import { icon } from '../../content/icon/icon.js'
import type { ItemLabel } from '../choice/item-label.js'
import type { PickerPart } from './picker-styles.js'

/** A label with what a query matches in it marked. */
export function markMatches(text: string, query: string): Child {
  return matchParts(text, query).map((piece) => (piece.matches ? h.mark(piece.text) : piece.text))
}

/** Some options under their heading. */
export function optionGroup(part: Parts<'group' | 'groupLabel'>, group: PickerGroup): Child {
  return h.div(
    { ...part('group'), ref: group.element },
    h.div({ ...part('groupLabel'), ref: group.label }, group.text),
    group.options,
  )
}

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
    (group) => optionGroup(part, group),
  )
}
