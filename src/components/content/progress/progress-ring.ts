import { aNumber, reactive } from '../../../core/kinds.js'
import type { Reactive } from '../../../core/reactive/readable.js'
import { checkProps } from '../../../dom/check-props.js'
import { h } from '../../../dom/h.js'
import { renderIf } from '../../../dom/regions/render.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { progressRingRecipe } from './progress-ring.recipe.js'
import { progressState, type ProgressValueProps } from './progress-state.js'

/** The props of `progressRing`, which takes its value as `progress` does. */
export interface ProgressRingProps extends ProgressValueProps {
  /** What is under way, for screen readers. */
  label?: Reactive<string | undefined>
  /**
   * 48, 72 or 110 pixels.
   * @default 'normal'
   */
  size?: SizeOf<typeof progressRingRecipe>
}

/** A ring that shows how much of something is done or used. */
export function progressRing(given: ProgressRingProps = {}): HTMLDivElement {
  checkProps('progressRing', given, {}, { value: reactive(aNumber) })
  const { label, showValue, size, color, ...props } = given
  const part = progressRingRecipe({ size, color })
  const { root, text } = progressState(props, label)
  const circle = { cx: 50, cy: 50, r: 45, pathLength: 100 }
  return h.div(
    rootProps(part('root'), root),
    h.svg(
      { ...part('ring'), viewBox: '0 0 100 100', 'aria-hidden': true },
      h.circle({ ...part('track'), ...circle }),
      h.circle({ ...part('fill'), ...circle }),
    ),
    renderIf(showValue, () => h.bdi(part('value'), text)),
  )
}
