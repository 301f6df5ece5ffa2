import { Menu } from 'lucide'
import { onCleanup } from '../../../core/reactive/scope.js'
import { storeOf, uniqueId } from '../../../core/store/store-of.js'
import { checkedArgs } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import type { ViewArgs } from '../../../dom/element.js'
import { listen } from '../../../dom/events.js'
import { lendTabIndex } from '../../../dom/focus.js'
import { h } from '../../../dom/h.js'
import { aView } from '../../../dom/kinds.js'
import type { HtmlProps } from '../../../dom/props.js'
import { renderIf } from '../../../dom/regions/render.js'
import { reachesBreakpoint } from '../../../headless/navigation/breakpoint.js'
import { onResize } from '../../../headless/observers.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { button } from '../../actions/button/button.js'
import { drawer } from '../../overlays/drawer/drawer.js'
import { looseText } from '../../shared/loose-text.js'
import { rootProps } from '../../shared/root-props.js'
import { appFrameRecipe } from './app-frame.recipe.js'

/** What goes in each area of an `appFrame`. Any other props go on its `div`. */
export interface AppFrameProps extends HtmlProps<HTMLDivElement> {
  /** The app's sign and name, at the start of the header. */
  brand?: Child
  /** The middle of the header, such as a breadcrumb or a search field. */
  header?: Child
  /** Controls at the end of the header. */
  actions?: Child
  /** Makes the sidebar's content, mostly a `navBar`. Below `md` it is made in a drawer instead. */
  navigation?: () => Child
  /** Makes what lies at the bottom of the sidebar or the drawer. */
  navigationFooter?: () => Child
  /** A column beside the content from `xl` on, and a section under it on smaller screens. */
  aside?: Child
  /** The name of the aside, for screen readers. */
  asideLabel?: HtmlProps['aria-label']
  /**
   * How wide the content grows: 56rem, 90rem or without a limit.
   * @default 'normal'
   */
  size?: SizeOf<typeof appFrameRecipe>
}

type Part = ReturnType<typeof appFrameRecipe>

/** Has the browser scroll what gets the focus, and the target of a fragment, clear of the header. */
function keepClearOf(header: HTMLElement): void {
  const { style } = document.documentElement
  const before = style.scrollPaddingTop
  onResize(header, () => {
    style.scrollPaddingTop = `calc(${header.offsetHeight}px + 0.5rem)`
  })
  onCleanup(() => (style.scrollPaddingTop = before))
}

function skipLink(part: Part, main: HTMLElement): Child {
  // Not followed: the address would change, and with a hash router the page too.
  function onClick(event: Event): void {
    event.preventDefault()
    // Were it always focusable, a click on the content would send Tab back to its start.
    lendTabIndex(main)
    main.focus()
  }
  const text = kitText('skipToContent', en.skipToContent)
  return button({ ...part('skipLink'), href: `#${main.id}`, onClick }, text)
}

/** The button and the drawer that stand in for the sidebar on a phone. */
function navigationDrawer(part: Part, content: () => Child): Child {
  const open = storeOf(false)
  const name = kitText('navigationLabel', en.navigationLabel)

  // A router hears the click after this, so the page is no longer inert when it moves the focus.
  function closeOnChoice(element: HTMLElement): void {
    const choices = 'a[href], [data-part=navBar] button:not([aria-expanded])'
    listen(element, 'click', (event) => {
      const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey
      if (!opensElsewhere && (event.target as Element).closest(choices)) open.set(false)
    })
    listen(window, 'popstate', () => open.set(false))
  }

  return [
    button({
      ...part('menuButton'),
      variant: 'ghost',
      color: 'neutral',
      icon: Menu,
      'aria-label': name,
      'aria-haspopup': 'dialog',
      'aria-expanded': open,
      onClick: () => open.set(true),
    }),
    drawer({ open, title: name, edge: 'start', size: 'small' }, () =>
      h.div({ ...part('drawerContent'), ref: closeOnChoice }, content()),
    ),
  ]
}

/** The frame of a whole app. Its children are the page's main content, and the document scrolls. */
export function appFrame(...args: ViewArgs<AppFrameProps>): HTMLDivElement {
  const [given, children] = checkedArgs('appFrame', args, {
    navigation: aView,
    navigationFooter: aView,
  })
  const { brand, header, actions, navigation, navigationFooter, aside, ...others } = given
  const { asideLabel, size, ...props } = others
  const part = appFrameRecipe({ size })
  const isWide = reachesBreakpoint('md')
  const hasSidebar = (): boolean => navigation !== undefined && isWide()
  const hasDrawer = (): boolean => navigation !== undefined && !isWide()
  const sideContent = (): Child => [
    navigation?.(),
    navigationFooter && h.div(part('navigationFooter'), navigationFooter()),
  ]

  const main = h.main({ ...part('main'), id: uniqueId('content') }, children)
  return h.div(
    { 'data-sidebar': hasSidebar, ...rootProps(part('root'), props) },
    skipLink(part, main),
    h.header(
      { ...part('header'), ref: keepClearOf },
      renderIf(hasDrawer, () => navigationDrawer(part, sideContent)),
      brand && h.div(part('brand'), looseText(brand)),
      h.div(part('headerContent'), looseText(header)),
      actions && h.div(part('actions'), actions),
    ),
    renderIf(hasSidebar, () =>
      h.div(part('sidebar'), h.div(part('sidebarContent'), sideContent())),
    ),
    main,
    aside &&
      h.aside({ ...part('aside'), 'aria-label': asideLabel }, h.div(part('asideContent'), aside)),
  )
}
