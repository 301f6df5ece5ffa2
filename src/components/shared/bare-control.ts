import type { Style } from '../../theme/style.js'
import { colorMotion, focusRing } from './styles.js'

/** A button or a link with none of the browser's looks, for a recipe to lay its own over. */
export const bareControl: readonly Style[] = [
  colorMotion,
  {
    display: 'flex',
    alignItems: 'center',
    boxSizing: 'border-box',
    margin: 0,
    padding: 0,
    border: 0,
    backgroundColor: 'transparent',
    color: 'inherit',
    font: 'inherit',
    textAlign: 'start',
    textDecoration: 'none',
    cursor: 'pointer',
    touchAction: 'manipulation',
    _focusVisible: focusRing,
    _disabled: { opacity: 'disabled', cursor: 'not-allowed' },
  },
]

/** Draws the focus ring inside, for a control at the edge of a box that clips. */
export const innerRing: Style = { _focusVisible: { outlineOffset: '-2px' } }

/** A list with no markers and no indent. Safari then needs `role="list"` to call it one. */
export const bareList: Style = { margin: 0, padding: 0, listStyle: 'none' }

/** One line of text that ends in an ellipsis where it has no room. */
export const oneLine: Style = {
  minWidth: 0,
  overflow: 'hidden',
  textOverflow: 'ellipsis',
  whiteSpace: 'nowrap',
}

/** Text that wraps, and ends in an ellipsis after two lines. */
export const twoLines: Style = {
  display: '-webkit-box',
  overflow: 'hidden',
  overflowWrap: 'anywhere',
  WebkitBoxOrient: 'vertical',
  WebkitLineClamp: 2,
}

/** In a flex row: as wide as its content, but no wider than an equal share where room is short. */
export const fairShare: Style = { flex: '1 1 0px', minWidth: 0, maxWidth: 'max-content' }

/** An icon that points along the line, and so turns round in right-to-left. */
export const mirrored: Style = { _rtl: { scale: '-1 1' } }

/** The background of a quiet control under the pointer, on any surface. */
export const hoverWash: Style = {
  _hover: { backgroundColor: 'color-mix(in srgb, var(--tinct-colors-font) 6%, transparent)' },
  _active: { backgroundColor: 'color-mix(in srgb, var(--tinct-colors-font) 10%, transparent)' },
}
