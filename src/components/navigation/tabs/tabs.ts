import { aList, aText, reactive } from '../../../core/kinds.js'
import { type Reactive, type Readable } from '../../../core/reactive/readable.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { anOrientation, aView, someContent } from '../../../dom/kinds.js'
import type { HtmlProps } from '../../../dom/props.js'
import { renderEach } from '../../../dom/regions/render-each.js'
import { renderIf } from '../../../dom/regions/render.js'
import { checkedItems } from '../../../headless/list/checked-items.js'
import {
  type TabEntry,
  tabs as headlessTabs,
  type TabsOptions,
} from '../../../headless/navigation/tabs.js'
import type { Look, SizeOf, VariantOf } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { type ItemContent, itemContent } from '../item-content.js'
import { watchStrip } from '../strip.js'
import { tabsRecipe } from './tabs.recipe.js'

/** One tab and its panel. */
export interface TabItem<Value extends string = string> extends TabEntry<Value>, ItemContent {
  /** Makes the panel's content, when the tab is first selected. */
  content: () => Child
}

/** The props of `tabs`. Any others go on the `div` around its list and panels. */
export interface TabsProps<Value extends string = string>
  extends Omit<HtmlProps<HTMLDivElement>, 'onChange'>, Omit<TabsOptions<Value>, 'items'> {
  /** One for each tab. While the value is that of none, the first that is enabled shows. */
  items: Reactive<readonly TabItem<Value>[]>
  /** The name of the list of tabs, for screen readers. */
  label?: Reactive<string | undefined>
  /**
   * Whether a panel that has been shown stays, with all typed into it, while another one shows.
   * @default true
   */
  keepMounted?: boolean
  /**
   * Stretches the tabs to fill their row.
   * @default false
   */
  fitted?: Reactive<boolean | undefined>
  /**
   * How the selected tab is marked: by a line, a tint, or a raised face in a track.
   * @default 'line'
   */
  variant?: VariantOf<typeof tabsRecipe>
  /**
   * 32, 40 or 48 pixels high, as the other controls are.
   * @default 'normal'
   */
  size?: SizeOf<typeof tabsRecipe>
  /**
   * The colour scheme.
   * @default 'primary'
   */
  color?: Look['color']
}

/** Shows one of several panels. For links to pages, use a horizontal `navBar`. */
export function tabs<Value extends string>(given: TabsProps<Value>): HTMLDivElement {
  checkProps('tabs', given, { items: reactive(aList) }, { orientation: anOrientation })
  const { items, value, onChange, orientation, activation, ...others } = given
  const { label, keepMounted = true, fitted, variant, size, color, ...rest } = others
  const { 'aria-label': name = label, 'aria-labelledby': labelledBy, ...props } = rest
  const part = tabsRecipe({ variant, size, color })
  const all = checkedItems('tabs', items, { value: aText, label: someContent, content: aView })
  const set = headlessTabs({ items: all, value, onChange, orientation, activation })
  const byValue = { key: (item: TabItem<Value>) => item.value }

  function panel(item: Readable<TabItem<Value>>): Child {
    const own = item.current.value
    let wasShown = false
    const isBuilt = (): boolean =>
      (wasShown = set.selected.current === own || (keepMounted && wasShown))
    return h.div(
      { ...part('panel'), ref: set.panel(own) },
      renderIf(isBuilt, () => item.current.content()),
    )
  }

  const list = h.div(
    {
      ...part('list'),
      ref: set.list,
      'aria-label': name,
      'aria-labelledby': labelledBy,
      'data-fitted': fitted,
    },
    renderEach(all, byValue, (item) =>
      h.button({ ...part('tab'), ref: set.tab(item.current.value) }, itemContent(part, item)),
    ),
  )
  watchStrip(list, '[aria-selected=true]')
  return h.div(
    { 'data-orientation': orientation, ...rootProps(part('root'), props) },
    list,
    renderEach(all, byValue, panel),
  )
}
