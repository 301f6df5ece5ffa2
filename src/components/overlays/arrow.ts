import type { Style } from '../../theme/style.js'

/** A square on its corner that takes its panel's colour and border, and points at the anchor. */
export const arrowStyle: Style = {
  position: 'absolute',
  boxSizing: 'border-box',
  width: 10,
  height: 10,
  border: 'inherit',
  borderTopLeftRadius: 'tiny',
  backgroundColor: 'inherit',
  // Only the outer half shows, with enough of the inner one to cover the panel's border.
  clipPath: 'polygon(0 0, 100% 0, 85% 30%, 30% 85%, 0 100%)',
  ':where([data-side=bottom]) > &': { top: -5.5, rotate: '45deg' },
  ':where([data-side=top]) > &': { bottom: -5.5, rotate: '225deg' },
  ':where([data-side=right]) > &': { left: -5.5, rotate: '315deg' },
  ':where([data-side=left]) > &': { right: -5.5, rotate: '135deg' },
}

/** The distance from the anchor, in pixels, that leaves room for an arrow. */
export const ARROW_OFFSET = 10
