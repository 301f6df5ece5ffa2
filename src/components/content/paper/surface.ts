import type { Style } from '../../../theme/style.js'

/** What paper and a card are made of. A size sets `--tinct-surface-padding`. */
export const surface: Style = {
  boxSizing: 'border-box',
  minWidth: 0,
  margin: 0,
  borderStyle: 'solid',
  borderWidth: 'normal',
  borderColor: 'border',
  borderRadius: 'large',
  color: 'font',
  fontFamily: 'body',
  overflowWrap: 'break-word',
}

export const surfaceSizes = {
  small: { '--tinct-surface-padding': 'var(--tinct-spacing-normal)' },
  normal: {
    '--tinct-surface-padding': {
      sm: 'var(--tinct-spacing-normal)',
      md: 'var(--tinct-spacing-large)',
    },
  },
  large: {
    '--tinct-surface-padding': {
      sm: 'var(--tinct-spacing-larger)',
      md: 'var(--tinct-spacing-huge)',
    },
  },
} satisfies Record<string, Style>

export const surfaceVariants = {
  outline: { backgroundColor: 'surface' },
  raised: { backgroundColor: 'surfaceRaised', boxShadow: 'raised' },
  subtle: { backgroundColor: 'surfaceMuted', borderColor: 'transparent' },
} satisfies Record<string, Style>
