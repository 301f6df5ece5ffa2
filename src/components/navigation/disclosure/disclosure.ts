import { ChevronDown } from 'lucide'
import { checkChildren, checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { someContent } from '../../../dom/kinds.js'
import type { HtmlProps } from '../../../dom/props.js'
import {
  disclosure as headlessDisclosure,
  type DisclosureOptions,
} from '../../../headless/navigation/disclosure.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { icon } from '../../content/icon/icon.js'
import { rootProps } from '../../shared/root-props.js'
import { disclosureRecipe } from './disclosure.recipe.js'

/** The props of `disclosure`. Any others go on the `div` around its button and panel. */
export interface DisclosureProps extends HtmlProps<HTMLDivElement>, DisclosureOptions {
  /** The text of its button. */
  label: Child
  /**
   * The size of the text.
   * @default 'normal'
   */
  size?: SizeOf<typeof disclosureRecipe>
}

/** A button that shows and hides its children. A search of the page opens it too. */
export function disclosure(given: DisclosureProps, ...children: Child[]): HTMLDivElement {
  checkProps('disclosure', given, { label: someContent })
  checkChildren('disclosure', children)
  const { label, open, onOpenChange, disabled, size, ...props } = given
  const part = disclosureRecipe({ size })
  const { isOpen, trigger, panel } = headlessDisclosure({ open, onOpenChange, disabled })
  return h.div(
    { 'data-open': isOpen, ...rootProps(part('root'), props) },
    h.button({ ...part('trigger'), ref: trigger }, label, icon(part('chevron'), ChevronDown)),
    h.div({ ...part('panel'), ref: panel }, h.div(h.div(part('content'), children))),
  )
}
