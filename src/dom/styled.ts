import { refuse } from '../core/check.js'
import { anObject } from '../core/kinds.js'
import { FixedStyle, type StyleInput } from '../styling/compose.js'
import type { Child } from './children.js'
import { splitArgs, type ViewArgs } from './element.js'
import { type ElementFactory, h, type HtmlTag } from './h.js'
import type { CommonProps, HtmlProps } from './props.js'

/** What `styled` gives its elements beside their style. */
export interface StyledOptions {
  /** Starts the generated class name, which makes it easy to find: `panel-<hash>`. */
  prefix?: string
  /** Classes that every element gets, beneath the style. */
  class?: string
  /** The id of the element unless the caller gives one. For something that appears once. */
  id?: string
}

/** Makes a component from a tag and a style. The caller's `class` and `css` win over the style. */
export function styled<Tag extends HtmlTag>(
  tag: Tag,
  style: StyleInput,
  options?: StyledOptions,
): ElementFactory<HTMLElementTagNameMap[Tag], HtmlProps<HTMLElementTagNameMap[Tag]>>
/** Restyles a component. The caller's `class` and `css` win over the style. */
export function styled<Component extends (props: never, ...children: never[]) => Node>(
  component: Component,
  style: StyleInput,
  options?: StyledOptions,
): Component
export function styled(
  base: HtmlTag | ((props: never) => Node),
  style: StyleInput,
  { prefix, class: baseClass, id }: StyledOptions = {},
): ElementFactory<Node, CommonProps> {
  if (typeof base !== 'function' && typeof base !== 'string') {
    refuse('styled', 'first argument', base, { name: "a tag such as 'div', or a component," })
  }
  if (style === undefined) refuse('styled', 'style', style, anObject)
  if (prefix !== undefined && !/^[a-z_][\w-]*$/i.test(prefix)) {
    throw new Error(
      `The prefix "${prefix}" cannot start a class name: use letters, digits and "-".`,
    )
  }
  const naming = new FixedStyle([], prefix)
  return (...args: ViewArgs<CommonProps>) => {
    const [props, children] = splitArgs(args)
    const make = (typeof base === 'string' ? h[base] : base) as (
      props: CommonProps,
      ...children: Child[]
    ) => Node
    const css = [baseClass, style, naming, props.class, props.css]
    return make({ id, ...props, class: undefined, css }, ...children)
  }
}
