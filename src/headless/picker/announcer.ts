import { Signal } from '../../core/reactive/graph.js'
import { type Readable, watch } from '../../core/reactive/readable.js'
import { h } from '../../dom/h.js'
import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import type { SearchResults } from './search-options.js'

const UNSEEN = {
  position: 'absolute',
  width: '1px',
  height: '1px',
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
}

/** What a combobox tells screen readers. */
export interface Announcer {
  /** Makes the live region. */
  readonly region: () => HTMLElement
  /** Says that a tag has come or gone. */
  readonly sayChanged: (text: string, isAdded: boolean) => void
}

/** Announces how each search has ended while the list is open. */
export function announcer(
  results: Readable<SearchResults<unknown>>,
  isOpen: Readable<boolean>,
): Announcer {
  const none = kitText('noResults', en.noResults)
  const count = kitText('resultCount', en.resultCount)
  const cut = kitText('resultsCut', en.resultsCut)
  const failed = kitText('searchFailed', en.searchFailed)
  const hint = kitText('retrySearchHint', en.retrySearchHint)
  const added = kitText('tagsAdded', en.tagsAdded)
  const removed = kitText('tagRemoved', en.tagRemoved)
  const said = new Signal('')

  function outcome(): string {
    const { status, items, truncated } = results.current
    if (!isOpen.current || status === 'loading') return ''
    if (status === 'failed') return `${failed()} ${hint()}`
    if (items.length === 0) return none()
    return (truncated ? cut() : count())(items.length)
  }
  watch(outcome, (text) => said.set(text))

  return {
    region: () => h.span({ role: 'status', style: UNSEEN }, () => said.get()),
    sayChanged: (text, isAdded) => said.set((isAdded ? added() : removed())(text)),
  }
}
