import { check, type Kind } from '../../../core/check.js'
import { isReactive, type Reactive, read } from '../../../core/reactive/readable.js'
import { propsAndContent } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { type ElementFactory, h } from '../../../dom/h.js'
import type { SvgProps } from '../../../dom/props.js'
import type { Look, SizeOf } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { textColor } from '../../shared/text-color.js'
import { iconRecipe } from './icon.recipe.js'

/** An icon as `lucide` exports it: SVG tags with their attributes, on a grid of 24 by 24. */
export type IconNode = readonly (readonly [
  tag: string,
  attributes: Record<string, string | number | undefined>,
])[]

/** The props of `icon`. Any others go on its `svg`. */
export interface IconProps extends Omit<SvgProps<SVGSVGElement>, 'color'> {
  /** What the icon means, for screen readers. Without it, the icon is decoration to them. */
  label?: Reactive<string | undefined>
  /** 16, 20 or 24 pixels. By default it has the size of the text around it. */
  size?: SizeOf<typeof iconRecipe>
  /** A colour scheme. By default it has the colour of the text around it. */
  color?: Look['color']
}

const anIcon: Kind = {
  name: 'the shapes of an icon',
  fits: Array.isArray,
  advice: "Import one, such as Check from 'lucide'.",
}

function shapesOf(node: IconNode): Child {
  check('icon', 'icon', node, anIcon)
  return node.map(([tag, attributes]) => {
    const make = h[tag as 'path'] as ElementFactory<SVGElement, typeof attributes>
    return make(attributes)
  })
}

/** Draws an icon, such as one of `lucide`: `icon(Check)` or `icon({ label: 'Done' }, Check)`. */
export function icon(
  ...args: [node: Reactive<IconNode>] | [props: IconProps, node: Reactive<IconNode>]
): SVGSVGElement {
  const [given, node] = propsAndContent<IconProps, Reactive<IconNode>>('icon', args)
  const { label, size, color, ...props } = given
  const name = label ?? props['aria-label']
  const isNamed = (): boolean => Boolean(read(name) ?? read(props['aria-labelledby']))
  return h.svg(
    {
      viewBox: '0 0 24 24',
      role: () => (isNamed() ? 'img' : undefined),
      'aria-hidden': () => !isNamed() || undefined,
      'aria-label': name,
      ...rootProps(iconRecipe({ size, color })('root'), props, textColor(color)),
    },
    isReactive(node) ? () => shapesOf(read<IconNode>(node)) : shapesOf(node),
  )
}
