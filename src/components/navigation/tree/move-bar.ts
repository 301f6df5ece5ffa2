import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp } from 'lucide'
import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import type { TreeStep } from '../../../headless/tree/options.js'
import type { Tree } from '../../../headless/tree/tree.js'
import * as en from '../../../i18n/english/index.js'
import { kitText } from '../../../i18n/kit-texts.js'
import type { Parts } from '../../../styling/recipe.js'
import { button } from '../../actions/button/button.js'
import type { IconNode } from '../../content/icon/icon.js'

/** Buttons that move the active item, for a pointer that cannot drag. They stay where they are. */
export function moveBar<T>(
  part: Parts<'moveBar' | 'moveName' | 'moveButton'>,
  tree: Tree<T>,
  itemFormat: (item: T) => string,
): Child {
  function name(): string {
    const item = tree.active()
    return item === undefined ? '' : itemFormat(item)
  }

  function mover(step: TreeStep, icon: IconNode, text: () => (name: string) => string): Child {
    const label = (): string => text()(name())
    return button({
      ...part('moveButton'),
      icon,
      variant: 'ghost',
      color: 'neutral',
      size: 'small',
      // No stop for Tab: Alt and the arrow keys do the same.
      tabIndex: -1,
      title: label,
      'aria-label': label,
      'aria-disabled': () => !tree.canMove(step) || undefined,
      onMouseDown: (event) => event.preventDefault(),
      onClick: () => tree.move(step),
    })
  }

  return h.div(
    part('moveBar'),
    h.span({ ...part('moveName'), 'aria-hidden': true }, name),
    mover('up', ArrowUp, kitText('moveRowUp', en.moveRowUp)),
    mover('down', ArrowDown, kitText('moveRowDown', en.moveRowDown)),
    mover('out', ArrowLeft, kitText('moveItemOut', en.moveItemOut)),
    mover('in', ArrowRight, kitText('moveItemIn', en.moveItemIn)),
  )
}
