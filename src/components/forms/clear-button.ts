import { X } from 'lucide'
import type { Child } from '../../dom/children.js'
import { h } from '../../dom/h.js'
import { renderIf } from '../../dom/regions/render.js'
import type { Control } from '../../headless/field/control.js'
import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import type { Parts } from '../../styling/recipe.js'
import { icon } from '../content/icon/icon.js'

/** The button that empties a control. It is no stop for Tab: the keyboard has its own ways. */
export function clearButton(
  part: Parts<'clear' | 'actionIcon'>,
  { control, clear }: { control: Control; clear: () => void },
  canClear: () => boolean,
): Child {
  function onClick(): void {
    clear()
    control.focus()
  }
  return renderIf(
    () => canClear() && control.editable(),
    () =>
      h.button(
        {
          ...part('clear'),
          type: 'button',
          tabIndex: -1,
          'aria-label': kitText('clear', en.clear),
          onClick,
        },
        icon(part('actionIcon'), X),
      ),
  )
}
