import type { Style } from '../../theme/style.js'

/** An input that is not seen and lies over what stands for it, where screen readers find it. */
export const coveringInput: Style = {
  appearance: 'none',
  position: 'absolute',
  inset: 0,
  width: 'full',
  height: 'full',
  margin: 0,
  opacity: 0,
  // A page's reset may give a disabled select its opacity back.
  '&:where(select:disabled)': { filter: 'opacity(0)' },
  cursor: 'inherit',
}
