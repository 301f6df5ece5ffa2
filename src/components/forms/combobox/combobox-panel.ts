import { Plus } from 'lucide'
import { derived, type Reactive, read } from '../../../core/reactive/readable.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { render } from '../../../dom/regions/render.js'
import type { Combobox } from '../../../headless/picker/combobox-options.js'
import { matchParts } from '../../../headless/picker/match-parts.js'
import type { PickerOption } from '../../../headless/picker/option-views.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { button } from '../../actions/button/button.js'
import { icon } from '../../content/icon/icon.js'
import type { ItemLabel } from '../choice/item-label.js'
import { optionRows } from '../picker/picker-views.js'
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
  const cut = kitText('resultsCut', en.resultsCut)
  const noResults = kitText('noResults', en.noResults)
  const noOptions = kitText('noOptions', en.noOptions)

  function highlighted(option: PickerOption<T>): Child {
    return () =>
      matchParts(option.text(), query.current).map(({ text, matches }) =>
        matches ? h.mark(text) : text,
      )
  }

  const notes = {
    none: () => undefined,
    cut: () => h.div(part('hint'), () => cut()(results.current.items.length)),
    loading: () => h.div(part('note'), kitText('loading', en.loading)),
    empty: () =>
      h.div(part('note'), () => read(emptyText) ?? (query.current ? noResults() : noOptions())),
    failed: () =>
      h.div(
        part('note'),
        h.span(kitText('searchFailed', en.searchFailed)),
        button(
          { variant: 'outline', color: 'neutral', size: 'small', tabIndex: -1, onClick: box.retry },
          kitText('retrySearch', en.retrySearch),
        ),
      ),
  }

  function dueNote(): keyof typeof notes {
    const { status, items, truncated } = results.current
    if (status === 'failed') return 'failed'
    if (items.length > 0) return truncated ? 'cut' : 'none'
    if (status === 'loading') return 'loading'
    return box.canCreate() ? 'none' : 'empty'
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
    render(dueNote, (note) => notes[note]()),
  )
}
