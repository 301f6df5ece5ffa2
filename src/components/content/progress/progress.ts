import { aNumber, reactive } from '../../../core/kinds.js'
import { type Reactive, read } from '../../../core/reactive/readable.js'
import { checkProps } from '../../../dom/check-props.js'
import { h } from '../../../dom/h.js'
import { renderIf } from '../../../dom/regions/render.js'
import type { SizeOf } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { progressState, type ProgressValueProps } from './progress-state.js'
import { progressRecipe } from './progress.recipe.js'

/** The props of `progress`: how far the work has come, and how the bar looks. */
export interface ProgressProps extends ProgressValueProps {
  /** What is under way. It shows above the bar; for a name that does not, use `aria-label`. */
  label?: Reactive<string | undefined>
  /**
   * 4, 6 or 10 pixels thick.
   * @default 'normal'
   */
  size?: SizeOf<typeof progressRecipe>
}

/** A bar that shows how much of something is done or used. */
export function progress(given: ProgressProps = {}): HTMLDivElement {
  checkProps('progress', given, {}, { value: reactive(aNumber) })
  const { label, showValue, size, color, ...props } = given
  const part = progressRecipe({ size, color })
  const { root, text } = progressState(props, label)
  return h.div(
    rootProps(part('root'), root),
    renderIf(label, () => h.span(part('label'), label)),
    renderIf(
      () => read(showValue) && text(),
      () => h.span(part('value'), h.bdi(text)),
    ),
    h.div(part('track'), h.div(part('fill'))),
  )
}
