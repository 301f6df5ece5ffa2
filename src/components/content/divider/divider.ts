import { oneOf, reactive } from '../../../core/kinds.js'
import type { Reactive } from '../../../core/reactive/readable.js'
import { uniqueId } from '../../../core/store/store-of.js'
import { checkedArgs } from '../../../dom/check-props.js'
import type { ViewArgs } from '../../../dom/element.js'
import { h } from '../../../dom/h.js'
import { anOrientation } from '../../../dom/kinds.js'
import type { HtmlProps } from '../../../dom/props.js'
import { rootProps } from '../../shared/root-props.js'
import { dividerRecipe } from './divider.recipe.js'

/** The props of `divider`. Any others go on its `div`. */
export interface DividerProps extends HtmlProps<HTMLDivElement> {
  /**
   * A vertical one is as high as the flex row that it is in.
   * @default 'horizontal'
   */
  orientation?: Reactive<'horizontal' | 'vertical' | undefined>
  /**
   * Where on the line its label lies.
   * @default 'center'
   */
  align?: Reactive<'start' | 'center' | 'end' | undefined>
}

/** A line between things. Its children are a label on the line: `divider('or')`. */
export function divider(...args: ViewArgs<DividerProps>): HTMLDivElement {
  const [{ orientation, align, ...props }, children] = checkedArgs('divider', args, {
    align: reactive(oneOf('start', 'center', 'end')),
    orientation: anOrientation,
  })
  const part = dividerRecipe()
  // Screen readers do not look into a separator, so the label has to be its name.
  const labelId = children.length > 0 ? uniqueId('divider') : undefined
  return h.div(
    {
      role: 'separator',
      'aria-orientation': orientation,
      'aria-labelledby': labelId,
      'data-align': align,
      ...rootProps(part('root'), props),
    },
    labelId && h.span({ ...part('label'), id: labelId }, children),
  )
}
