import { ChevronDown } from 'lucide'
import { type Reactive, read, type Readable, watch } from '../../../core/reactive/readable.js'
import { storeOf, uniqueId } from '../../../core/store/store-of.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import type { Attribute } from '../../../dom/props.js'
import { render } from '../../../dom/regions/render.js'
import { disclosure } from '../../../headless/navigation/disclosure.js'
import { icon } from '../../content/icon/icon.js'
import { disableableAnchor } from '../../shared/anchor.js'
import { renderPlaces } from '../../shared/render-places.js'
import { type ItemContent, itemContent } from '../item-content.js'
import type { navBarRecipe } from './nav-bar.recipe.js'

/** A link, or without an `href` a button. Spread a router's `linkTo` into it. */
export interface NavLink extends ItemContent {
  /** Where it leads. Without it, the item is a button. */
  href?: Attribute<string>
  /** Marks the link of the present page: `'page'`, or `true` on a page within it. */
  'aria-current'?: Attribute<string | boolean>
  /** Where the link opens, such as `_blank`. */
  target?: Attribute<string>
  /** How the link's page relates to this one. */
  rel?: Attribute<string>
  /** Called on a click, with or without an `href`. */
  onClick?: (event: MouseEvent) => unknown
  /**
   * Leads nowhere and takes no focus.
   * @default false
   */
  disabled?: Reactive<boolean | undefined>
  /**
   * Leaves it out, as for a user who may not go there.
   * @default false
   */
  hidden?: Reactive<boolean | undefined>
}

/** Items under a heading. It is left out while all of them are. */
export interface NavGroup extends ItemContent {
  /** The links and further groups under the heading. */
  items: readonly NavItem[]
  /**
   * Makes the heading a button that folds the items away. It opens when one of them is current.
   * @default false
   */
  collapsible?: boolean
  /**
   * Leaves it out with all its items.
   * @default false
   */
  hidden?: Reactive<boolean | undefined>
}

/** One entry of a navBar. */
export type NavItem = NavLink | NavGroup

type Part = ReturnType<typeof navBarRecipe>

/** The links in and under some items that are not hidden. */
export function linksOf(items: readonly NavItem[]): NavLink[] {
  return items.flatMap((item) => {
    if (read(item.hidden)) return []
    return 'items' in item ? linksOf(item.items) : item
  })
}

function isCurrent(link: NavLink): boolean {
  const current = read(link['aria-current'])
  return Boolean(current) && current !== 'false'
}

function kindOf(item: NavItem): 'none' | 'link' | 'button' | 'group' | 'branch' {
  if (linksOf([item]).length === 0) return 'none'
  if ('items' in item) return item.collapsible ? 'branch' : 'group'
  return item.href === undefined ? 'button' : 'link'
}

function linkView(part: Part, item: Readable<NavLink>, isAnchor: boolean): Child {
  const disabled = (): boolean | undefined => read(item.current.disabled)
  const props = {
    ...part('link'),
    'aria-current': () => read(item.current['aria-current']) || undefined,
    onClick: (event: MouseEvent) => item.current.onClick?.(event),
  }
  const address = {
    href: () => read(item.current.href),
    target: () => read(item.current.target),
    rel: () => read(item.current.rel),
  }
  const content = itemContent(part, item)
  return h.li(
    part('item'),
    isAnchor
      ? h.a(disableableAnchor({ ...props, ...address }, disabled), content)
      : h.button({ ...props, type: 'button', disabled }, content),
  )
}

function groupView(part: Part, group: Readable<NavGroup>): Child {
  const id = uniqueId('group')
  return h.li(
    part('group'),
    h.div({ ...part('groupLabel'), id }, () => group.current.label),
    h.ul(
      { ...part('list'), 'aria-labelledby': id },
      navItems(part, () => group.current.items),
    ),
  )
}

function branchView(part: Part, group: Readable<NavGroup>): Child {
  const currentLink = (): number => linksOf(group.current.items).findIndex(isCurrent)
  const open = storeOf(currentLink() >= 0)
  watch(currentLink, (index) => index >= 0 && open.set(true))
  const { trigger, triggerId, panel } = disclosure({ open })
  // While it is shut, the button is the only sign of where the user is.
  const holdsCurrent = (): true | undefined => (!open.current && currentLink() >= 0) || undefined
  return h.li(
    part('item'),
    h.button(
      { ...part('link'), ref: trigger, 'aria-current': holdsCurrent },
      itemContent(part, group),
      icon(part('chevron'), ChevronDown),
    ),
    h.div(
      { ...part('panel'), ref: panel },
      h.div(
        h.ul(
          { ...part('branch'), 'aria-labelledby': triggerId },
          navItems(part, () => group.current.items),
        ),
      ),
    ),
  )
}

/** The rows of a list of links and groups. */
export function navItems(part: Part, items: Reactive<readonly NavItem[]>): Child {
  return renderPlaces(items, (item) =>
    render(
      () => kindOf(item.current),
      (kind) => {
        if (kind === 'none') return undefined
        if (kind === 'group') return groupView(part, item as Readable<NavGroup>)
        if (kind === 'branch') return branchView(part, item as Readable<NavGroup>)
        return linkView(part, item, kind === 'link')
      },
    ),
  )
}
