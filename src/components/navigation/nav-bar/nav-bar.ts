import { aList, reactive } from '../../../core/kinds.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { anOrientation, someContent } from '../../../dom/kinds.js'
import type { HtmlProps } from '../../../dom/props.js'
import { renderIf } from '../../../dom/regions/render.js'
import { checkedItems } from '../../../headless/list/checked-items.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { Look, SizeOf, VariantOf } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { watchStrip } from '../strip.js'
import { navBarRecipe } from './nav-bar.recipe.js'
import { linksOf, type NavItem, navItems } from './nav-item.js'

/** The props of `navBar`. Any others go on its `nav`. */
export interface NavBarProps extends HtmlProps {
  /** Links, and groups of them. */
  items: Reactive<readonly NavItem[]>
  /** Its name for screen readers. Give each of a page's bars its own. Default: "Navigation". */
  label?: Reactive<string | undefined>
  /**
   * A row scrolls where it has no room, and shows the links of groups without their headings.
   * @default 'vertical'
   */
  orientation?: Reactive<'horizontal' | 'vertical' | undefined>
  /**
   * How the present link is marked: by a tint, or by a line as in tabs.
   * @default 'subtle'
   */
  variant?: VariantOf<typeof navBarRecipe>
  /**
   * The size of its rows and text.
   * @default 'normal'
   */
  size?: SizeOf<typeof navBarRecipe>
  /**
   * The colour scheme of the present link.
   * @default 'primary'
   */
  color?: Look['color']
}

/** The links to the pages of an app or of one of its sections, in a column or a row. */
export function navBar(given: NavBarProps): HTMLElement {
  checkProps('navBar', given, { items: reactive(aList) }, { orientation: anOrientation })
  const { items, label, orientation, variant, size, color, ...props } = given
  const part = navBarRecipe({ variant, size, color })
  const all = checkedItems('navBar', items, { label: someContent })
  const usualLabel = kitText('navigationLabel', en.navigationLabel)

  const column = (): Child => h.ul(part('list'), navItems(part, all))
  const row = (): Child =>
    h.ul(
      { ...part('row'), ref: (list) => watchStrip(list, '[aria-current]') },
      navItems(part, () => linksOf(all.current)),
    )

  return h.nav(
    {
      'aria-label': () => read(label) ?? usualLabel(),
      'data-orientation': () => read(orientation) ?? 'vertical',
      ...rootProps(part('root'), props),
    },
    renderIf(() => read(orientation) === 'horizontal', row, { otherwise: column }),
  )
}
