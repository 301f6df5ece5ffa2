import { aList, reactive } from '../../../core/kinds.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { checkControl } from '../../../dom/check-props.js'
import { h } from '../../../dom/h.js'
import { anOrientation } from '../../../dom/kinds.js'
import { radioGroup, type RadioGroupOptions } from '../../../headless/choice/radio-group.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { groupRoot, type GroupRootProps, labelOf, optionAttributes } from '../choice/group-view.js'
import type { ItemLabel } from '../choice/item-label.js'
import { segmentedControlRecipe } from './segmented-control.recipe.js'

/** The props of a segmented control for items of type `T`. */
export interface SegmentedControlProps<T = unknown> extends GroupRootProps, RadioGroupOptions<T> {
  /** Shown in place of an item's text. It names the segment, so a lone icon needs a `label`. */
  itemLabel?: ItemLabel<T>
  /**
   * 32, 40 or 48 pixels high, as the other controls are.
   * @default 'normal'
   */
  size?: SizeOf<typeof segmentedControlRecipe>
  /**
   * Whether the segments lie beside or below each other. A row wraps.
   * @default 'horizontal'
   */
  orientation?: Reactive<'horizontal' | 'vertical' | undefined>
}

/** Chooses one of a few short items, in a frame that lines up with buttons and fields. */
export function segmentedControl<T>(props: SegmentedControlProps<T>): HTMLDivElement {
  checkControl(
    'segmentedControl',
    props,
    { items: reactive(aList) },
    { orientation: anOrientation },
  )
  const { itemLabel, orientation, ...rest } = props
  const group = radioGroup(props)
  const part = segmentedControlRecipe(props)
  return groupRoot(
    group,
    part('root'),
    { 'data-orientation': () => read(orientation) ?? 'horizontal', ...rest },
    group.options((option) =>
      h.label(
        { ...part('item'), ...optionAttributes(group.control, option) },
        h.span(part('label'), labelOf(option, itemLabel)),
        h.input({ ...part('input'), ref: option.input }),
      ),
    ),
  )
}
