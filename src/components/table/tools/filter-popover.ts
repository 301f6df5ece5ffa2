import { Funnel } from 'lucide'
import type { Filter } from '../../../data/collection.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { isComposing } from '../../../headless/keys.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { button } from '../../actions/button/button.js'
import { popover } from '../../overlays/popover/popover.js'
import type { Table } from '../data-table/column.js'
import type { ViewColumn } from '../data-table/tracks.js'
import { toolButton } from './tool-button.js'
import { tableFilterRecipe } from './tools.recipe.js'

/** A column's filter of one type, for its fields to read and change. */
export interface FilterValue<F extends Filter> {
  readonly current: F | undefined
  set(filter: F): void
}

/** The button in a header, and the popover around a filter's fields. They apply as they change. */
export function filterPopover<Row, Type extends Filter['type']>(
  table: Table<Row>,
  { id, title }: ViewColumn<Row>,
  type: Type,
  fields: (value: FilterValue<Extract<Filter, { type: Type }>>) => Child,
): Child {
  const filterBy = kitText('filterBy', en.filterBy)
  const filteredBy = kitText('filteredBy', en.filteredBy)
  const isActive = (): boolean => Object.hasOwn(table.query.filters.current, id)
  const trigger = toolButton(
    () => (isActive() ? filteredBy() : filterBy())(title()),
    Funnel,
    isActive,
  )
  const value = {
    get current() {
      const filter = table.filters.current[id]
      return filter?.type === type ? (filter as Extract<Filter, { type: Type }>) : undefined
    },
    set: (filter: Filter) => table.setFilter(id, filter),
  }

  return popover(
    { trigger, title: () => filterBy()(title()), placement: 'bottom-end' },
    (close) => {
      const part = tableFilterRecipe()
      function clear(): void {
        table.setFilter(id, undefined)
        close()
      }
      function onKeyDown(event: KeyboardEvent): void {
        const isInField = event.target instanceof HTMLInputElement
        if (event.key !== 'Enter' || !isInField || event.defaultPrevented || isComposing(event))
          return
        event.preventDefault()
        close()
      }
      return h.div(
        { ...part('root'), onKeyDown },
        fields(value),
        button(
          {
            css: part('clear').css,
            variant: 'ghost',
            color: 'neutral',
            size: 'small',
            onClick: clear,
          },
          kitText('clear', en.clear),
        ),
      )
    },
  )
}
