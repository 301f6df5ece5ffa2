import type { Style } from '../../../theme/style.js'
import { floatingBase, listGroupLabel, listItem, raisedPanel } from '../../overlays/panel.js'
import { actionIcon, frameButton } from '../control-frame.js'

/** The parts that the recipes of a select and a combobox both have. */
export type PickerPart =
  | 'clear'
  | 'actionIcon'
  | 'panel'
  | 'list'
  | 'group'
  | 'groupLabel'
  | 'option'
  | 'optionText'
  | 'check'
  | 'note'

type Layers = Style | readonly Layers[]

/** The styles of those parts. */
export const pickerParts: Record<PickerPart, Layers> = {
  actionIcon,
  clear: frameButton,
  panel: [
    floatingBase,
    raisedPanel,
    {
      display: 'flex',
      flexDirection: 'column',
      width: 'var(--tinct-anchor-width)',
      minWidth: 'min(12rem, var(--tinct-room-width, 100vw))',
      padding: 0,
      overflow: 'hidden',
    },
  ],
  list: {
    boxSizing: 'border-box',
    // Half a row shows, to tell that there are more.
    maxHeight: '17.25rem',
    padding: 'tiny',
    outline: 0,
    overflowY: 'auto',
    overscrollBehavior: 'contain',
    scrollbarWidth: 'thin',
    scrollbarColor: 'var(--tinct-colors-borderStrong) transparent',
    '&:where(:empty)': { padding: 0 },
  },
  group: { '&:where(:not(:first-child))': { marginTop: 'tiny' } },
  groupLabel: listGroupLabel,
  option: [
    listItem,
    // Arrowing up to the first option of a group shows its heading too.
    { ':where([data-part=groupLabel]) + &': { scrollMarginTop: 'huge' } },
  ],
  optionText: { flex: 1, minWidth: 0 },
  check: { color: 'primary.main', fontSize: '1.15em', _forcedColors: { color: 'inherit' } },
  note: {
    display: 'flex',
    flex: 'none',
    flexWrap: 'wrap',
    alignItems: 'center',
    justifyContent: 'space-between',
    gap: 'smaller',
    padding: 'small',
    color: 'fontMuted',
    lineHeight: 'small',
    overflowWrap: 'anywhere',
  },
}

/** What a search has matched in a label. Not a part: there may be a hundred new ones for each key. */
export const boldMatches: Style = {
  '& :where(mark)': {
    padding: 0,
    backgroundColor: 'transparent',
    color: 'inherit',
    fontWeight: 'bold',
    _forcedColors: { backgroundColor: 'Mark', color: 'MarkText' },
  },
}

/** What a size does to the panel. */
export function panelText(fontSize: Style['fontSize']): { parts: { panel: Style } } {
  return { parts: { panel: { fontSize } } }
}
