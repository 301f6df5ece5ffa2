import { Search } from 'lucide'
import { flex, icon, inputField, lensOf, selectField, type Store } from 'tinct-ui'
import type { Filter } from 'tinct-ui/data'
import { say, t, type TextKey } from '../../shared/texts.js'

export const PAGE_SIZE = 10

/** Keeps the rows that have a value, if one is chosen. */
export function only(value: string | undefined): Filter | undefined {
  return value ? { type: 'set', values: [value] } : undefined
}

interface Choice<Item> {
  label: TextKey
  /** The text for choosing none. */
  all: TextKey
  items: readonly Item[]
  value: Store<Item | undefined>
}

/** A search field and a filter, above a table. */
export function listTools<Item extends TextKey>(
  search: { label: TextKey; value: Store<string> },
  { label, all, items, value }: Choice<Item>,
): HTMLElement {
  const orAll = lensOf<Item | undefined, TextKey | null>(
    (item) => item ?? all,
    (key) => items.find((item) => item === key),
  )
  return flex(
    { role: 'search', gap: 'smaller', direction: { sm: 'column', md: 'row' } },
    inputField({
      type: 'search',
      value: search.value,
      'aria-label': t(search.label),
      placeholder: t(search.label),
      prefix: icon(Search),
      css: { maxWidth: { md: 'smaller' } },
    }),
    selectField<TextKey>({
      'aria-label': t(label),
      value: value.map(orAll),
      items: [all, ...items],
      itemFormat: (key) => say(key),
      css: { maxWidth: { md: 'tiny' } },
    }),
  )
}
