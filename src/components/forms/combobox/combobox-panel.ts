import { Plus } from 'lucide'
import { derived, type Reactive } from '../../../core/reactive/readable.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import type { Combobox } from '../../../headless/picker/combobox-options.js'
import type { PickerOption } from '../../../headless/picker/option-views.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { icon } from '../../content/icon/icon.js'
import type { ItemLabel } from '../choice/item-label.js'
import { markMatches, optionRows } from '../picker/picker-views.js'
import { searchNote } from '../picker/search-note.js'
import type { comboboxRecipe } from './combobox.recipe.js'

/** How the list of a combobox looks. */
export interface ComboboxPanelProps<T> {
  /** Shows an item in its option: `(item, label) => view`. `label` has the matches highlighted. */
  itemLabel?: ItemLabel<T>
  /** Shown when nothing is found. Default: "No results", in the user's language. */
  emptyText?: Reactive<string | undefined>
}

/** The list of a combobox, and under it whatever there is to say about the search. */
export function comboboxPanel<T>(
  part: ReturnType<typeof comboboxRecipe>,
  box: Combobox<T>,
  { itemLabel, emptyText }: ComboboxPanelProps<T>,
): HTMLElement {
  const { results } = box
  const query = derived(() => results.current.query)
  const createText = kitText('createItem', en.createItem)

  function highlighted(option: PickerOption<T>): Child {
    return () => markMatches(option.text(), query.current)
  }

  return h.div(
    part('panel'),
    h.div(
      { ...part('list'), ref: box.list },
      optionRows(part, box, highlighted, itemLabel),
      box.createOption((option) =>
        h.div(
          { ...part('option'), ref: option.element },
          icon(part('createIcon'), Plus),
          h.div(part('optionText'), () => createText()(option.text())),
        ),
      ),
    ),
    searchNote(part, box, emptyText),
  )
}
