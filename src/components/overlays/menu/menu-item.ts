import { Check } from 'lucide'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { checkedArgs } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import type { ViewArgs } from '../../../dom/element.js'
import { h } from '../../../dom/h.js'
import type { Attribute, CommonProps, HtmlProps, Listeners } from '../../../dom/props.js'
import {
  menuCheckbox as headlessMenuCheckbox,
  type MenuCheckboxOptions,
  menuItem as headlessMenuItem,
  type MenuItemOptions,
} from '../../../headless/menu/item.js'
import { shortcutText } from '../../../headless/menu/shortcut.js'
import type { Look } from '../../../styling/recipe.js'
import { icon, type IconNode } from '../../content/icon/icon.js'
import { rootProps } from '../../shared/root-props.js'
import { menuItemRecipe } from './menu-item.recipe.js'

type RowElementProps = CommonProps & Omit<Listeners<HTMLElement>, 'onSelect' | 'onChange'>

/** The props of `menuItem`, which runs an action or, with an `href`, is a link. */
export interface MenuItemProps extends MenuItemOptions, RowElementProps {
  /** An icon before the text. */
  icon?: Reactive<IconNode>
  /** A colour scheme, such as `danger` for what destroys. */
  color?: Look['color']
  /** Makes it a link to this address. */
  href?: Attribute<string>
  /** Where the link opens, such as `_blank`. */
  target?: Attribute<string>
  /** How the link's page relates to this one. */
  rel?: Attribute<string>
  /** Makes the link save a file, under this name if it is a text. */
  download?: Attribute<string | boolean>
}

/** The props of `menuCheckbox`, whose `value` is whether it is checked. */
export interface MenuCheckboxProps extends MenuCheckboxOptions, RowElementProps {}

/** The symbols of the rows that are more than an action. */
interface Symbols {
  indicator?: IconNode
  chevron?: IconNode
}

/** The looks of any row, with none of its behaviour. */
export function rowView(
  props: Omit<MenuItemProps, 'onSelect'>,
  label: Child,
  { indicator, chevron }: Symbols = {},
): HTMLElement {
  const { icon: picture, color, shortcut, href, ...others } = props
  const { disabled, textValue, closeOnSelect, ...rest } = others
  const part = menuItemRecipe({ color })
  const root: HtmlProps = rootProps(part('root'), rest)
  if (color) root['data-colored'] = () => Boolean(read(color))

  const content = [
    indicator && icon(part('indicator'), indicator),
    picture && icon(part('icon'), picture),
    h.span(part('label'), label),
    shortcut &&
      h.kbd(
        { ...part('shortcut'), 'aria-hidden': true },
        h.bdi(() => shortcutText(read(shortcut) ?? '')),
      ),
    chevron && icon(part('chevron'), chevron),
  ]
  if (href === undefined) return h.div(root, content)
  // Without its address, a disabled link cannot be opened by the middle button either.
  return h.a({ ...root, href: () => (read(disabled) ? undefined : read(href)) }, content)
}

/** An action in a menu, or with `href` a link. */
export function menuItem(...args: ViewArgs<MenuItemProps>): HTMLElement {
  const [props, label] = checkedArgs('menuItem', args)
  const { onSelect, ...rest } = props
  const element = rowView(rest, label)
  headlessMenuItem(element, props)
  return element
}

/** A menu item that is switched on and off. Its `value` has to live outside the menu's content. */
export function menuCheckbox(...args: ViewArgs<MenuCheckboxProps>): HTMLElement {
  const [props, label] = checkedArgs('menuCheckbox', args)
  const { value, onChange, ...rest } = props
  const element = rowView(rest, label, { indicator: Check })
  headlessMenuCheckbox(element, props)
  return element
}
