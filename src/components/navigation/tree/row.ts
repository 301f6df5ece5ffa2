import { ChevronRight } from 'lucide'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import { render, renderIf, renderNotNull } from '../../../dom/regions/render.js'
import type { TreeItem } from '../../../headless/tree/item.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import { icon } from '../../content/icon/icon.js'
import { spinner } from '../../content/spinner/spinner.js'
import { checkboxMark } from '../../forms/checkbox/checkbox-mark.js'
import { titleIfCut } from '../../shared/title-if-cut.js'
import type { TreeProps } from './props.js'
import type { treeRecipe } from './tree.recipe.js'

type Part = ReturnType<typeof treeRecipe>

function toggle<T>(part: Part, { expanded, loadState }: TreeItem<T>): Child {
  const signs = {
    none: () => undefined,
    chevron: () => icon(part('chevron'), ChevronRight),
    spinner: () => spinner({ ...part('spinner'), 'aria-hidden': true }),
  }
  function sign(): keyof typeof signs {
    if (expanded() === undefined) return 'none'
    return loadState() === 'loading' ? 'spinner' : 'chevron'
  }
  return h.span(
    { ...part('toggle'), 'data-tree-toggle': true },
    render(sign, (name) => signs[name]()),
  )
}

/** Only a picture: the row itself is what is checked. */
function checkbox<T>(part: Part, { selected }: TreeItem<T>): Child {
  const state = (): string | false => (selected() === 'mixed' ? 'mixed' : selected() && 'checked')
  return h.span(
    { ...part('checkbox'), 'data-state': state },
    checkboxMark(() => part('mark')),
  )
}

function failure<T>(part: Part, { retry }: TreeItem<T>): Child {
  function onClick({ currentTarget }: { currentTarget: HTMLElement }): void {
    currentTarget.closest<HTMLElement>('[role=treeitem]')?.focus() // The button is about to go.
    retry()
  }
  return h.span(
    part('failure'),
    h.span(kitText('childrenFailed', en.childrenFailed)),
    h.button(
      { ...part('retry'), type: 'button', tabIndex: -1, onClick },
      kitText('retrySearch', en.retrySearch),
    ),
  )
}

/** The element of one item. */
export function treeRow<T>(part: Part, props: TreeProps<T>, row: TreeItem<T>): Child {
  const { itemFormat, itemIcon, renderItem, selection, loadChildren } = props
  const { item } = row
  return h.div(
    { ...part('item'), ...row.props },
    toggle(part, row),
    h.span(
      part('content'),
      selection?.mode === 'checkbox' && checkbox(part, row),
      itemIcon &&
        renderNotNull(
          () => itemIcon(item.current, row.expanded() === true),
          (node) => icon(part('icon'), node),
        ),
      renderItem?.(item) ??
        h.span(
          { ...part('label'), onPointerEnter: (event) => titleIfCut(event.currentTarget) },
          () => itemFormat(item.current),
        ),
    ),
    loadChildren &&
      renderIf(
        () => row.loadState() === 'failed',
        () => failure(part, row),
      ),
  )
}
