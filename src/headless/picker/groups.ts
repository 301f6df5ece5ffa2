import { type Reactive, type Readable, readableOf } from '../../core/reactive/readable.js'
import type { Child } from '../../dom/children.js'
import { renderEach } from '../../dom/regions/render-each.js'

/** The items under one heading. Those with no group have the heading `''`. */
export interface Section<T> {
  readonly heading: string
  readonly items: readonly T[]
}

/** Sorts items into their groups. An item that is in the list twice gets one place. */
export function sectionsOf<T>(
  items: readonly T[],
  itemGroup: ((item: T) => string | undefined) | undefined,
): Section<T>[] {
  const groups = new Map<string, T[]>()
  for (const item of new Set(items)) {
    const heading = itemGroup?.(item) ?? ''
    const group = groups.get(heading)
    if (group) group.push(item)
    else groups.set(heading, [item])
  }
  return [...groups].map(([heading, members]) => ({ heading, items: members }))
}

/** Shows a view for each item, and one around the items of each group. */
export function renderSections<T>(
  sections: Reactive<readonly Section<T>[]>,
  key: (item: T) => unknown,
  view: (item: Readable<T>) => Child,
  groupView: (heading: string, content: Child) => Child,
): Child {
  return renderEach(sections, { key: (section) => section.heading }, (section) => {
    const { heading } = section.current
    const items = (): readonly T[] => section.current.items
    const content = renderEach(items, { key }, (row) => view(readableOf(() => row.current)))
    return heading ? groupView(heading, content) : content
  })
}
