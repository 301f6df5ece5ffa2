import type { Style } from '../../theme/style.js'

/** The one focus ring. It is an outline because that survives forced colours. */
export const focusRing: Style = {
  outlineStyle: 'solid',
  outlineWidth: 'large',
  outlineColor: 'focus',
  outlineOffset: 'large',
}

/** Eases a change of colours on hover and focus. */
export const colorMotion: Style = {
  transitionProperty: 'background-color, border-color, color, box-shadow',
  transitionDuration: 'small',
  _motionReduce: { transitionProperty: 'none' },
}

/** Read by screen readers, and not seen. */
export const visuallyHidden: Style = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
}

/** A tint of the colour scheme, for the background of a quiet thing that is hovered or pressed. */
export function tint(percent: number): `color-mix(${string})` {
  return `color-mix(in srgb, var(--tinct-colors-scheme-main) ${percent}%, transparent)`
}

/** The scheme's main colour moved towards the text's, which only raises its contrast. */
export function shade(percent: number): `color-mix(${string})` {
  return `color-mix(in srgb, var(--tinct-colors-font) ${percent}%, var(--tinct-colors-scheme-main))`
}
