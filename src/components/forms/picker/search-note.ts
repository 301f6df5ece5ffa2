import { type Reactive, read, type Readable } from '../../../core/reactive/readable.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { render } from '../../../dom/regions/render.js'
import type { SearchResults } from '../../../headless/picker/search-options.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { Parts } from '../../../styling/recipe.js'
import { button } from '../../actions/button/button.js'

interface Searching {
  readonly results: Readable<SearchResults<unknown>>
  readonly retry: () => void
  /** Whether the list offers to make an item, and so is not empty. */
  readonly canCreate?: () => boolean
}

/** Whatever there is to say about a search, under its list. */
export function searchNote(
  part: Parts<'note' | 'hint'>,
  { results, retry, canCreate }: Searching,
  emptyText: Reactive<string | undefined>,
): Child {
  const cut = kitText('resultsCut', en.resultsCut)
  const noResults = kitText('noResults', en.noResults)
  const noOptions = kitText('noOptions', en.noOptions)
  const nothing = (): string => (results.current.query ? noResults() : noOptions())

  const notes = {
    none: () => undefined,
    cut: () => h.div(part('hint'), () => cut()(results.current.items.length)),
    loading: () => h.div(part('note'), kitText('loading', en.loading)),
    empty: () => h.div(part('note'), () => read(emptyText) ?? nothing()),
    failed: () =>
      h.div(
        part('note'),
        h.span(kitText('searchFailed', en.searchFailed)),
        button(
          { variant: 'outline', color: 'neutral', size: 'small', tabIndex: -1, onClick: retry },
          kitText('retrySearch', en.retrySearch),
        ),
      ),
  }

  function dueNote(): keyof typeof notes {
    const { status, items, truncated } = results.current
    if (status === 'failed') return 'failed'
    if (items.length > 0) return truncated ? 'cut' : 'none'
    if (status === 'loading') return 'loading'
    return canCreate?.() ? 'none' : 'empty'
  }

  return render(dueNote, (note) => notes[note]())
}
