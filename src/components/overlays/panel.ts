import type { Style } from '../../theme/style.js'
import { overlayMotion } from './motion.js'

/** What a `floating` element needs, whatever it looks like: its room, and motion from its anchor. */
export const floatingBase: readonly Style[] = [
  overlayMotion,
  {
    '--tinct-enter-opacity': 0,
    '--tinct-enter-from': '0 -4px',
    boxSizing: 'border-box',
    width: 'max-content',
    maxWidth: 'var(--tinct-room-width, calc(100vw - 1rem))',
    maxHeight: 'var(--tinct-room-height, none)',
    outline: 0,
    overscrollBehavior: 'contain',
    '&:where([data-side=top])': { '--tinct-enter-from': '0 4px' },
    '&:where([data-side=left])': { '--tinct-enter-from': '4px 0' },
    '&:where([data-side=right])': { '--tinct-enter-from': '-4px 0' },
    '&:where([data-anchor-hidden])': { opacity: 0, pointerEvents: 'none' },
  },
]

/** The card that floats: a popover, a menu, a list of options, a toast. */
export const raisedPanel: Style = {
  borderStyle: 'solid',
  borderWidth: 'normal',
  borderColor: 'border',
  borderRadius: 'normal',
  backgroundColor: 'surfaceRaised',
  color: 'font',
  boxShadow: 'raisedFurther',
  fontSize: 'small',
}

/** One row of a menu or of a list of options. `data-active` marks the one that Enter would pick. */
export const listItem: Style = {
  display: 'flex',
  alignItems: 'center',
  gap: 'smaller',
  boxSizing: 'border-box',
  minHeight: 'control.small',
  paddingBlock: 'tiny',
  paddingInline: 'smaller',
  borderRadius: 'smaller',
  outline: 0,
  color: 'inherit',
  lineHeight: 'small',
  textDecoration: 'none',
  overflowWrap: 'anywhere',
  cursor: 'default',
  scrollMargin: 'tiny',
  WebkitUserSelect: 'none',
  userSelect: 'none',
  '&:where([data-active])': {
    backgroundColor: 'scheme.highlight',
    color: 'scheme.highlightContrast',
    _forcedColors: { outline: '2px solid Highlight', outlineOffset: -2 },
  },
  _disabled: { opacity: 'disabled', cursor: 'not-allowed' },
  '@media (pointer: coarse)': { minHeight: 'control.normal' },
}

/** The heading of a group of rows. */
export const listGroupLabel: Style = {
  padding: 'smaller',
  paddingBottom: 'tiny',
  color: 'fontMuted',
  fontSize: 'tiny',
  fontWeight: 'medium',
  overflowWrap: 'anywhere',
}
