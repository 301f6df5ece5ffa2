import type { Child } from '../../../dom/children.js'
import { h } from '../../../dom/h.js'
import type { RowParts } from '../choice/choice-row.js'
import { type InputStyles, ON_FILL } from '../choice/choice-styles.js'

/** A square that shows the tick or the dash of `checkboxMark`. */
export const checkboxStyles: InputStyles = {
  input: { borderRadius: 'smaller' },
  mark: {
    inset: 0,
    width: 'full',
    height: 'full',
    fill: 'none',
    stroke: ON_FILL,
    strokeWidth: 2,
    strokeLinecap: 'round',
    strokeLinejoin: 'round',
    opacity: 0,
    scale: '0.6',
    ':where(:checked, :indeterminate) + &': { opacity: 1, scale: '1' },
    ':where(:indeterminate) + & > :first-of-type': { display: 'none' },
    ':where(:not(:indeterminate)) + & > :last-of-type': { display: 'none' },
  },
}

/** The tick and the dash of a checkbox. */
export function checkboxMark(part: RowParts): Child {
  return h.svg(
    { ...part('mark'), viewBox: '0 0 16 16', 'aria-hidden': true },
    h.path({ d: 'M4.25 8.4 6.8 11l4.95-5.75' }),
    h.path({ d: 'M4.5 8h7' }),
  )
}
