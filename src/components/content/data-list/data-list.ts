import { aList, reactive } from '../../../core/kinds.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { anOrientation, someContent } from '../../../dom/kinds.js'
import type { HtmlProps } from '../../../dom/props.js'
import { checkedItems } from '../../../headless/list/checked-items.js'
import type { SizeOf, VariantOf } from '../../../styling/recipe.js'
import { renderPlaces } from '../../shared/render-places.js'
import { rootProps } from '../../shared/root-props.js'
import { dataListRecipe } from './data-list.recipe.js'

/** One fact. */
export interface DataListItem {
  /** Says what the value is, such as "Created". */
  label: Child
  /** `null`, `undefined` and the empty text show as a dash. */
  value: Child
}

/** The props of `dataList`. Any others go on its `dl`. */
export interface DataListProps extends HtmlProps<HTMLDListElement> {
  /** The facts, in order. */
  items: Reactive<readonly DataListItem[]>
  /**
   * Whether a value lies beside its label or under it.
   * @default 'horizontal'
   */
  orientation?: Reactive<'horizontal' | 'vertical' | undefined>
  /**
   * `divided` draws lines between the rows, and puts the values at their end.
   * @default 'plain'
   */
  variant?: VariantOf<typeof dataListRecipe>
  /**
   * The size of the text and the gaps.
   * @default 'normal'
   */
  size?: SizeOf<typeof dataListRecipe>
}

function orDash(value: Child): Child {
  return value === undefined || value === null || value === '' ? '–' : value
}

/** The facts about one thing, each with its label. */
export function dataList(given: DataListProps): HTMLDListElement {
  checkProps('dataList', given, { items: reactive(aList) }, { orientation: anOrientation })
  const { items, orientation, variant, size, ...props } = given
  const part = dataListRecipe({ variant, size })
  return h.dl(
    { 'data-orientation': orientation, ...rootProps(part('root'), props) },
    renderPlaces(checkedItems('dataList', items, { label: someContent }), (item) =>
      h.div(
        part('item'),
        h.dt(part('label'), () => item.current.label),
        h.dd(part('value'), () => orDash(read<Child>(item.current.value))),
      ),
    ),
  )
}
