import { derived, type Reactive, read, type Readable } from '../../core/reactive/readable.js'
import type { Child } from '../../dom/children.js'
import { renderEach } from '../../dom/regions/render-each.js'

/**
 * Shows a view for each place in a list whose items have no keys. A new list updates the views
 * that are there, so the one that has the focus keeps it.
 */
export function renderPlaces<T>(
  items: Reactive<readonly T[]>,
  view: (item: Readable<T>, index: number) => Child,
): Child {
  const places = (): { item: T; index: number }[] =>
    read(items).map((item, index) => ({ item, index }))
  return renderEach(places, { key: (place) => place.index }, (place) =>
    view(
      derived(() => place.current.item),
      place.current.index,
    ),
  )
}
