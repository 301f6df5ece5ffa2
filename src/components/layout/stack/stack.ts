import type { ViewArgs } from '../../../dom/element.js'
import { flexElement, type FlexProps } from '../flex/flex.js'
import { stackRecipe } from './stack.recipe.js'

/** A stack takes the props of a `flex`, and differs only in their defaults. */
export type StackProps = FlexProps

/** Lays its children out below each other, evenly spaced. */
export function stack(...args: ViewArgs<StackProps>): HTMLElement {
  return flexElement(stackRecipe()('root'), args)
}
