import { X } from 'lucide'
import * as en from '../../i18n/english/index.js'
import { kitText } from '../../i18n/kit-texts.js'
import type { PartProps } from '../../styling/recipe.js'
import { button } from '../actions/button/button.js'

/** The cross that closes a dialog, a toast or a command palette. */
export function crossButton(close: () => void, part?: PartProps): HTMLButtonElement {
  return button({
    ...part,
    variant: 'ghost',
    color: 'neutral',
    size: 'small',
    icon: X,
    'aria-label': kitText('close', en.close),
    onClick: () => close(),
  })
}
