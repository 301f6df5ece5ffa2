import { check } from '../../../core/check.js'
import { aFunction, aList, aText, reactive } from '../../../core/kinds.js'
import { read } from '../../../core/reactive/readable.js'
import { checkProps } from '../../../dom/check-props.js'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { aView } from '../../../dom/kinds.js'
import { render, renderIf } from '../../../dom/regions/render.js'
import type { TreeKey } from '../../../headless/tree/options.js'
import { tree as headlessTree } from '../../../headless/tree/tree.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { PartProps } from '../../../styling/recipe.js'
import { button } from '../../actions/button/button.js'
import { spinner } from '../../content/spinner/spinner.js'
import { framePropsOf, namingPropsOf } from '../../shared/pick-props.js'
import { rootProps } from '../../shared/root-props.js'
import { moveBar } from './move-bar.js'
import type { TreeProps } from './props.js'
import { treeRow } from './row.js'
import { treeRecipe } from './tree.recipe.js'

/** Says why items are missing: there are none, or they are loading or have failed. */
function status<T>(part: PartProps, props: TreeProps<T>, isEmpty: () => boolean): Child {
  const { error, onRetry } = props
  const usualError = kitText('childrenFailed', en.childrenFailed)
  const views = {
    failed: () => [
      h.span({ role: 'alert' }, () => (read(error) === true ? usualError() : read(error))),
      onRetry &&
        button(
          { variant: 'outline', color: 'neutral', size: 'small', onClick: () => onRetry() },
          kitText('retrySearch', en.retrySearch),
        ),
    ],
    loading: () => spinner(),
    empty: () => props.empty?.() ?? kitText('noItems', en.noItems),
  }
  function state(): keyof typeof views | undefined {
    if (read(error)) return 'failed'
    if (!isEmpty()) return undefined
    return read(props.loading) ? 'loading' : 'empty'
  }
  return render(state, (name) => name && h.div(part, views[name]()))
}

/** Nested items that users can open, select and move. Only the rows in view exist. */
export function tree<T, Key extends TreeKey>(given: TreeProps<T, Key>): HTMLDivElement {
  checkProps(
    'tree',
    given,
    { items: reactive(aList), itemKey: aFunction, itemFormat: aFunction },
    { empty: aView },
  )
  const props = given as unknown as TreeProps<T>
  if (!props['aria-labelledby'])
    check('tree', 'label', props.label ?? props['aria-label'], reactive(aText))
  const part = treeRecipe(props)
  const wiring = headlessTree(props, {
    tree: { ...part('scroller'), 'aria-label': props.label, ...namingPropsOf(props) },
    body: part('body'),
    gauge: part('gauge'),
    row: (row) => treeRow(part, props, row),
  })
  return h.div(
    rootProps(part('root'), framePropsOf(props)),
    wiring.element,
    status(part('status'), props, wiring.isEmpty),
    renderIf(
      () => read(props.reorderable) && !wiring.isEmpty(),
      () => moveBar(part, wiring, props.itemFormat),
    ),
    wiring.region,
  )
}
