import type { Style } from '../../theme/style.js'
import { floatingBase, raisedPanel } from '../overlays/panel.js'

/** The card in which a field shows a calendar or a colour picker. */
export const pickerPanel: readonly (Style | readonly Style[])[] = [
  floatingBase,
  raisedPanel,
  { padding: 'small', borderRadius: 'large', overflow: 'auto' },
]
