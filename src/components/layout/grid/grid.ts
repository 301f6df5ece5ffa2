import { aText } from '../../../core/kinds.js'
import { isReactive, read } from '../../../core/reactive/readable.js'
import { checkedArgs } from '../../../dom/check-props.js'
import type { ViewArgs } from '../../../dom/element.js'
import { resolveValue } from '../../../styling/values.js'
import type { Responsive, Style, StyleValue } from '../../../theme/style.js'
import { boxElement, type BoxProps } from '../box/box.js'
import { gridRecipe } from './grid.recipe.js'

/** Each of these props can be responsive or live, as in a style. */
export interface GridProps extends BoxProps {
  /**
   * A number of equal columns, or a template such as `'12rem 1fr'`.
   * @default 1
   */
  columns?: Responsive<number | string>
  /** In place of `columns`: as many columns as fit at this width, a token of `sizes` or a length. */
  minColumnWidth?: Responsive<StyleValue<'width'>>
  /** Places the children within their rows. Default: they stretch. */
  align?: Style['alignItems']
  /**
   * The space between rows and columns: a token of `gaps`, or a length.
   * @default 'normal'
   */
  gap?: Style['gap']
}

type Tracks = Responsive<string> | undefined

/** Turns each value of a responsive or live prop into a template. */
function toTracks(prop: unknown, template: (value: string | number) => string): Tracks {
  if (prop === undefined || prop === null) return undefined
  if (isReactive(prop)) return () => toTracks(read(prop), template) as string | undefined
  if (typeof prop !== 'object') return template(prop as string | number)
  const sizes = Object.entries(prop)
  return Object.fromEntries(sizes.map(([size, value]) => [size, toTracks(value, template)]))
}

function equalColumns(columns: string | number): string {
  return typeof columns === 'number' ? `repeat(${columns}, minmax(0, 1fr))` : columns
}

function fittingColumns(width: string | number): string {
  return `repeat(auto-fill, minmax(min(${resolveValue('width', width)}, 100%), 1fr))`
}

/** Lays its children out in columns. */
export function grid(...args: ViewArgs<GridProps>): HTMLElement {
  const [{ columns, minColumnWidth, align, gap, ...props }, children] = checkedArgs('grid', args, {
    as: aText,
  })
  const style: Style = {
    gridTemplateColumns:
      toTracks(columns, equalColumns) ?? toTracks(minColumnWidth, fittingColumns),
    alignItems: align,
    gap,
  }
  return boxElement(gridRecipe()('root'), props, style, children)
}
