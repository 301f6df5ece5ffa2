import type { Readable } from '../../core/reactive/readable.js'
import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import { announcer } from '../announcer.js'
import type { SearchResults } from './search-options.js'

/** What a combobox tells screen readers. */
export interface Announcements {
  /** The live region. */
  readonly region: HTMLElement
  /** Says that a tag has come or gone. */
  readonly sayChanged: (text: string, isAdded: boolean) => void
}

/** Announces how each search has ended while the list is open. */
export function pickerAnnouncements(
  results: Readable<SearchResults<unknown>>,
  isOpen: Readable<boolean>,
): Announcements {
  const none = kitText('noResults', en.noResults)
  const count = kitText('resultCount', en.resultCount)
  const cut = kitText('resultsCut', en.resultsCut)
  const failed = kitText('searchFailed', en.searchFailed)
  const hint = kitText('retrySearchHint', en.retrySearchHint)
  const added = kitText('tagsAdded', en.tagsAdded)
  const removed = kitText('tagRemoved', en.tagRemoved)

  function outcome(): string {
    const { status, items, truncated } = results.current
    if (!isOpen.current || status === 'loading') return ''
    if (status === 'failed') return `${failed()} ${hint()}`
    if (items.length === 0) return none()
    return (truncated ? cut() : count())(items.length)
  }

  const { region, say } = announcer(outcome)
  return { region, sayChanged: (text, isAdded) => say((isAdded ? added() : removed())(text)) }
}
