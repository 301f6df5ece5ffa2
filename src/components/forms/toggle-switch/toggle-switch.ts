import { oneOf, reactive } from '../../../core/kinds.js'
import type { Reactive } from '../../../core/reactive/readable.js'
import { checkedArgs } from '../../../dom/check-props.js'
import type { ViewArgs } from '../../../dom/element.js'
import { toggleSwitch as headlessToggleSwitch } from '../../../headless/choice/checkbox.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { plainMark } from '../choice/choice-row.js'
import { type ToggleProps, toggleView } from '../choice/toggle-view.js'
import { toggleSwitchRecipe } from './toggle-switch.recipe.js'

/** `class`, `css`, `style` and `data-*` go on the label, and all other props on the input in it. */
export interface ToggleSwitchProps extends ToggleProps {
  /**
   * A track that is 16, 20 or 24 pixels high, with the text size of the other controls.
   * @default 'normal'
   */
  size?: SizeOf<typeof toggleSwitchRecipe>
  /**
   * With `start` it fills its row and the switch lies at the far end, as in a list of settings.
   * @default 'end'
   */
  labelPosition?: Reactive<'start' | 'end' | undefined>
}

/** Turns a setting on or off. Its children are its label. */
export function toggleSwitch(...args: ViewArgs<ToggleSwitchProps>): HTMLLabelElement {
  const [{ labelPosition, ...rest }, children] = checkedArgs('toggleSwitch', args, {
    labelPosition: reactive(oneOf('start', 'end')),
  })
  const props = { ...rest, 'data-label-position': labelPosition }
  return toggleView(
    headlessToggleSwitch(props),
    toggleSwitchRecipe(props),
    plainMark,
    props,
    children,
  )
}
