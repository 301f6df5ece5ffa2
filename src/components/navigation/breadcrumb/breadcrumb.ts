import { ChevronRight, Ellipsis } from 'lucide'
import { aList, reactive } from '../../../core/kinds.js'
import { Signal } from '../../../core/reactive/graph.js'
import { type Reactive, read, type Readable, watch } from '../../../core/reactive/readable.js'
import { untracked } from '../../../core/reactive/tracking.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { someContent } from '../../../dom/kinds.js'
import type { Attribute, HtmlProps } from '../../../dom/props.js'
import { render, renderIf, renderNotNull } from '../../../dom/regions/render.js'
import { checkedItems } from '../../../headless/list/checked-items.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { icon, type IconNode } from '../../content/icon/icon.js'
import { renderPlaces } from '../../shared/render-places.js'
import { rootProps } from '../../shared/root-props.js'
import { breadcrumbRecipe } from './breadcrumb.recipe.js'

/** One place on the way. With neither `href` nor `onClick` it is plain text. */
export interface BreadcrumbItem {
  /** The name of the place, as it is shown. */
  label: Child
  /** Makes it a link. */
  href?: Attribute<string>
  /** Called on a click. Without an `href`, it makes the item a button. */
  onClick?: (event: MouseEvent) => unknown
  /** An icon before the label. */
  icon?: IconNode
}

/** The props of `breadcrumb`. Any others go on its `nav`. */
export interface BreadcrumbProps extends HtmlProps {
  /** The way from the top down. The last item is the present place. */
  items: Reactive<readonly BreadcrumbItem[]>
  /** How many items show at most: the first and the last ones. A button shows the others. */
  maxItems?: Reactive<number | undefined>
  /**
   * The size of the text.
   * @default 'normal'
   */
  size?: SizeOf<typeof breadcrumbRecipe>
}

type Part = ReturnType<typeof breadcrumbRecipe>

function crumb(part: Part, item: Readable<BreadcrumbItem>, isLast: () => boolean): Child {
  function kind(): 'link' | 'button' | 'text' {
    const { href, onClick } = item.current
    if (href !== undefined && href !== null) return 'link'
    return onClick ? 'button' : 'text'
  }
  return render(kind, (shown) => {
    const props = { ...part('crumb'), 'aria-current': () => (isLast() ? 'page' : undefined) }
    const onClick = (event: MouseEvent): unknown => item.current.onClick?.(event)
    const content = [
      renderNotNull(
        () => item.current.icon,
        (node) => icon(part('icon'), node),
      ),
      h.span(part('label'), () => item.current.label),
    ]
    if (shown === 'text') return h.span(props, content)
    if (shown === 'button') return h.button({ ...props, type: 'button', onClick }, content)
    return h.a({ ...props, href: () => read(item.current.href), onClick }, content)
  })
}

/** Shows where the present page lies, with a link to each place above it. */
export function breadcrumb(given: BreadcrumbProps): HTMLElement {
  checkProps('breadcrumb', given, { items: reactive(aList) })
  const { items, maxItems, size, ...props } = given
  const part = breadcrumbRecipe({ size })
  const path = checkedItems('breadcrumb', items, { label: someContent })
  const length = (): number => path.current.length
  const isUnfolded = new Signal(false)
  watch(length, () => isUnfolded.set(false))

  /** How many items after the first are left out. */
  function foldedCount(): number {
    const most = read(maxItems) ?? Infinity
    if (!(most >= 2)) throw new RangeError(`A breadcrumb's maxItems is 2 or more, not ${most}.`)
    return isUnfolded.get() ? 0 : Math.max(0, length() - most)
  }

  function unfold(): void {
    isUnfolded.set(true)
    list.querySelector<HTMLElement>('li + li :is(a[href], button)')?.focus()
  }

  untracked(foldedCount) // Throws now, to the caller that made the mistake.
  const separator = (): Child => icon(part('separator'), ChevronRight)
  const moreButton = (): Child =>
    h.li(
      part('item'),
      h.button(
        {
          ...part('more'),
          type: 'button',
          'aria-label': kitText('showWholePath', en.showWholePath),
          onClick: unfold,
        },
        icon(Ellipsis),
      ),
      separator(),
    )

  const list = h.ol(
    part('list'),
    renderPlaces(path, (item, index) => {
      const isLast = (): boolean => index === length() - 1
      const shown = (): Child =>
        h.li(
          part('item'),
          crumb(part, item, isLast),
          renderIf(() => !isLast(), separator),
        )
      return renderIf(() => index === 0 || index > foldedCount(), shown, {
        otherwise: () => index === 1 && moreButton(),
      })
    }),
  )
  const label = kitText('breadcrumbLabel', en.breadcrumbLabel)
  return h.nav({ 'aria-label': label, ...rootProps(part('root'), props) }, list)
}
