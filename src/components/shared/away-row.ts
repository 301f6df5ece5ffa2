import type { Style } from '../../theme/style.js'

/** A virtual list's row that is out of view lies at the end that it has left, and adds no room. */
export const awayRow: Style = {
  '&:where([data-away])': { position: 'absolute', insetInline: 0, clipPath: 'inset(50%)' },
  '&:where([data-away=above])': { top: 0 },
  '&:where([data-away=below])': { bottom: 0 },
}
