import type { ViewArgs } from '../../../dom/element.js'
import { flexElement, type FlexProps } from '../flex/flex.js'
import { stackRecipe } from './stack.recipe.js'

export type StackProps = FlexProps

/** Lays its children out below each other, evenly spaced. */
export function stack(...args: ViewArgs<StackProps>): HTMLElement {
  return flexElement(stackRecipe()('root'), args)
}
