import type { CommonProps } from '../../dom/props.js'
import type { StyleInput } from '../../styling/compose.js'
import type { PartProps } from '../../styling/recipe.js'

/**
 * The props of a component's root element: the caller's, on top of the recipe's part. Styles go
 * from the recipe, over those that `own` props ask for, to the caller's `class` and `css`.
 */
export function rootProps<Props extends Pick<CommonProps, 'class' | 'css'>>(
  part: PartProps,
  props: Props,
  own?: StyleInput,
): Props {
  const css = [part.css, own, props.class, props.css]
  return { 'data-part': part['data-part'], ...props, class: undefined, css }
}
