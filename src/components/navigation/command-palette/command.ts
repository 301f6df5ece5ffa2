import { read } from '../../../core/reactive/readable.js'
import { h } from '../../../dom/h.js'
import { ariaShortcut } from '../../../headless/menu/shortcut.js'
import type { CommandEntry } from '../../../headless/navigation/command-list.js'
import type { Attribute } from '../../../dom/props.js'
import { icon, type IconNode } from '../../content/icon/icon.js'
import { kbd } from '../../content/kbd/kbd.js'
import { markMatches } from '../../forms/picker/picker-views.js'
import type { commandPaletteRecipe } from './command-palette.recipe.js'

/** One thing that a command palette offers: an action, or with `href` a link. */
export interface Command extends CommandEntry {
  /** An icon before the label. */
  icon?: IconNode
  /** The keys that do the same, such as `Mod+S`. They are shown, and it is up to the app to listen. */
  shortcut?: string
  /** Makes it a link to this address. */
  href?: Attribute<string>
  /** Called when it is chosen, once the palette has closed. */
  onSelect?: () => unknown
}

/** The row of a command, with what matches the query in bold. */
export function commandRow(
  part: ReturnType<typeof commandPaletteRecipe>,
  { label, description, icon: picture, shortcut, href, disabled }: Command,
  query: () => string,
): HTMLElement {
  const props = { ...part('option'), 'aria-keyshortcuts': shortcut && ariaShortcut(shortcut) }
  const content = [
    picture && icon(part('icon'), picture),
    h.div(
      part('texts'),
      h.span(part('label'), () => markMatches(label, query())),
      description && h.span(part('description'), description),
    ),
    shortcut && kbd({ css: { maxWidth: '50%' }, size: 'small', 'aria-hidden': true }, shortcut),
  ]
  if (href === undefined) return h.div(props, content)
  return h.a({ ...props, href: () => (read(disabled) ? undefined : read(href)) }, content)
}
