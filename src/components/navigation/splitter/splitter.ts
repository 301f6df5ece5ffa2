import { check } from '../../../core/check.js'
import type { Reactive } from '../../../core/reactive/readable.js'
import { uniqueId } from '../../../core/store/store-of.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { anOrientation, someContent } from '../../../dom/kinds.js'
import type { HtmlProps } from '../../../dom/props.js'
import {
  splitter as headlessSplitter,
  type SplitterOptions,
} from '../../../headless/navigation/splitter.js'
import * as en from '../../../i18n/english/index.js'
import { formatPercent } from '../../../i18n/formats.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { rootProps } from '../../shared/root-props.js'
import { splitterRecipe } from './splitter.recipe.js'

/** The props of `splitter`. Any others go on the `div` around its panes. */
export interface SplitterProps
  extends Omit<HtmlProps<HTMLDivElement>, 'onChange'>, SplitterOptions {
  /** The name of the handle, which is best that of the first pane. */
  label?: Reactive<string | undefined>
}

/** Two panes with a handle between them that shares out their room. Nest it for more panes. */
export function splitter(given: SplitterProps, first: Child, second: Child): HTMLDivElement {
  checkProps('splitter', given, {}, { orientation: anOrientation })
  check('splitter', 'first pane', first, someContent)
  check('splitter', 'second pane', second, someContent)
  const { value, onChange, min, max, step, orientation, collapsible, disabled, ...others } = given
  const { label, 'aria-label': name = label, ...props } = others
  const part = splitterRecipe()
  const { share, handle } = headlessSplitter(given)
  const firstId = uniqueId('pane')

  function pane(id: string | undefined, size: () => number, content: Child): Child {
    const style = { flexGrow: size }
    return h.div({ ...part('pane'), id, style, 'data-collapsed': () => size() === 0 }, content)
  }

  return h.div(
    { 'data-orientation': orientation, ...rootProps(part('root'), props) },
    pane(firstId, () => share.current, first),
    h.div(
      {
        ...part('handle'),
        ref: handle,
        'aria-label': name ?? kitText('resizePanes', en.resizePanes),
        'aria-controls': firstId,
        'aria-valuetext': formatPercent(() => share.current / 100),
      },
      h.div(part('grip')),
    ),
    pane(undefined, () => 100 - share.current, second),
  )
}
