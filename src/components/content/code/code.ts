import { checkedArgs } from '../../../dom/check-props.js'
import type { ViewArgs } from '../../../dom/element.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import type { Look } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { codeRecipe } from './code.recipe.js'

/** The props of `code`. Any others go on its element. */
export interface CodeProps extends HtmlProps {
  /**
   * The colour scheme.
   * @default 'neutral'
   */
  color?: Look['color']
}

/** A bit of code within a line. For whole lines, use `codeBlock`. */
export function code(...args: ViewArgs<CodeProps>): HTMLElement {
  const [{ color, ...props }, children] = checkedArgs('code', args)
  return h.code(rootProps(codeRecipe({ color })('root'), props), children)
}
