import type { Reactive } from '../../../core/reactive/readable.js'
import { checkProps } from '../../../dom/check-props.js'
import { h } from '../../../dom/h.js'
import type { HtmlProps } from '../../../dom/props.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { Look, SizeOf } from '../../../styling/recipe.js'
import { rootProps } from '../../shared/root-props.js'
import { textColor } from '../../shared/text-color.js'
import { spinnerRecipe } from './spinner.recipe.js'

/** The props of `spinner`. Any others go on its `span`. */
export interface SpinnerProps extends HtmlProps<HTMLSpanElement> {
  /** What is being waited for, for screen readers. Default: "Loading", in the user's language. */
  label?: Reactive<string>
  /**
   * 16, 24 or 36 pixels.
   * @default 'normal'
   */
  size?: SizeOf<typeof spinnerRecipe>
  /** A colour scheme. By default it has the colour of the text around it. */
  color?: Look['color']
}

/** Shows that something is under way, when nobody knows for how long. */
export function spinner(given: SpinnerProps = {}): HTMLSpanElement {
  checkProps('spinner', given)
  const { label, size, color, ...props } = given
  return h.span({
    role: 'progressbar',
    'aria-label': label ?? kitText('loading', en.loading),
    ...rootProps(spinnerRecipe({ size, color })('root'), props, textColor(color)),
  })
}
