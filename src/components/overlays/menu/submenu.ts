import { ChevronRight } from 'lucide'
import { check } from '../../../core/check.js'
import type { Reactive } from '../../../core/reactive/readable.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { aView, someContent } from '../../../dom/kinds.js'
import { submenu as headlessSubmenu, type SubmenuOptions } from '../../../headless/menu/submenu.js'
import type { IconNode } from '../../content/icon/icon.js'
import { panelProps } from '../anchored-props.js'
import { rowView } from './menu-item.js'
import { type MenuContent, menuPanel, type MenuPanelProps } from './menu.js'

/** The common props go on the panel. */
export interface SubmenuProps extends Omit<SubmenuOptions, 'trigger'>, MenuPanelProps {
  /** The text of the item that opens it. */
  label: Child
  /** An icon before that text. */
  icon?: Reactive<IconNode>
}

/** Puts its first item level with the one that opens it, past the padding and border of the panel. */
const OFFSET = { mainAxis: 2, alignmentAxis: -5 }

/** An item of a menu that opens further items beside it. */
export function submenu(props: SubmenuProps, content: MenuContent): HTMLElement {
  checkProps('submenu', props, { label: someContent })
  check('submenu', 'content', content, aView)
  const { label, icon, disabled, textValue, ...rest } = panelProps(props)
  const trigger = rowView({ icon }, label, { chevron: ChevronRight })
  headlessSubmenu({ offset: OFFSET, ...props, trigger }, (close) => menuPanel(rest, content(close)))
  return trigger
}
